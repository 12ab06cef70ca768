// `attune build` changes some attributes only for the time before the script comes. It hides a
// branch that is off, writes a field's value as its default, and takes the source from a frame that
// may not be wanted. The author's own come back just before the element is connected.
import { wasEditedEarly } from '../../dom/edited-early.js';
import { canBeQueried, closest, elementsIn, isElement } from '../../dom/nodes.js';
import { directiveAttribute } from '../registry/behaviours.js';
import { IgnoredRegions } from '../registry/ignored-regions.js';
import { nodeOwnerOf } from '../registry/node-owners.js';
import { builtAttribute } from './packed.js';

/** What the author wrote, by attribute. For a textarea, `value` is its text. */
export type Authored = Record<string, string | null>;

type Field = HTMLInputElement & HTMLOptionElement;

/** The attributes that give a field its default, and so what it shows until it is written to. */
const DEFAULTS = ['value', 'checked', 'selected'] as const;

/** Gives the elements at and below `root` their authored attributes, but for those that wait. */
export function restoreAuthored(root: Node): void {
  const name = builtAttribute('authored');
  if (!canBeQueried(root)) return;
  if (!(isElement(root) && root.hasAttribute(name)) && !root.querySelector(`[${name}]`)) return;
  const ignored = new IgnoredRegions();
  const isDue = (element: Element): boolean => !ignored.covers(element) && !mayYetGo(element);
  const elements = elementsIn(root, `[${name}]`).filter(isDue);
  // Only against the drawn default can it be told whether the visitor has changed a field.
  for (const element of elements) wasEditedEarly(element.closest('select') ?? element);
  for (const element of elements) {
    const authored: Authored = JSON.parse(element.getAttribute(name) ?? '');
    element.removeAttribute(name);
    if (element.isConnected) keepShown(element as Field, authored);
    for (const [attribute, value] of Object.entries(authored)) write(element, attribute, value);
    // A player reads its sources only once.
    if (element.localName === 'source') (element.parentNode as Partial<HTMLMediaElement>).load?.();
  }
}

/** Whether an element is in a branch or a list's pattern that has yet to be connected. */
function mayYetGo(element: Element): boolean {
  const [list, ...branches] = ['for', 'if', 'else'].map(directiveAttribute);
  const around = closest(element, `[${branches.join('],[')}],[${list}]>*`);
  return element.isConnected && !!around && !nodeOwnerOf(around);
}

/** A field that has been written to no longer follows its default. */
function keepShown(field: Field, authored: Authored): void {
  for (const key of DEFAULTS.filter((key) => key in authored)) {
    // To write what a half-typed number reads as would empty it.
    if (key !== 'value' || field.value === field.defaultValue) Reflect.set(field, key, field[key]);
  }
}

function write(element: Element, name: string, value: string | null): void {
  if (name === 'value' && element.localName === 'textarea') element.textContent = value;
  else if (value === null) element.removeAttribute(name);
  // A strict policy refuses the attribute from a script.
  else if (name === 'style') (element as HTMLElement).style.cssText = value;
  else element.setAttribute(name, value);
}
