import { isNativeField, wasEditedEarly, wasToggledEarly } from '../../kernel/dom/edited-early.js';
import { listen } from '../../kernel/dom/listen.js';
import type { Output } from '../../kernel/dom/output.js';
import { watchShape, writeNamed } from '../../kernel/dom/properties.js';
import { toText } from '../../kernel/dom/text.js';
import type { Writer } from '../../kernel/dom/writers.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { missingPart } from '../../kernel/queue/report.js';
import { type Owner, running } from '../../kernel/signals/owner.js';
import { followClicks, isCheckable } from './checkables.js';
import { isReturnVisit, isTouched, mayBeRestored, showsStored } from './restored.js';
import { followOptions } from './select-options.js';

/** The targets that a visitor can change too. */
export const VISITORS_TARGET = /^(value|checked|selected|open)$/;

/** The value that was not written, because the visitor had been there first. */
class Withheld {
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }
}

/** Leaves what the visitor did before the script came, until the value changes. */
export const writeUnlessEdited: Writer = (element, target, value, previous) => {
  // A value that comes late has not changed.
  const isUnchanged =
    previous instanceof Withheld && (previous.value === undefined || previous.value === value);
  if (isUnchanged) return new Withheld(value);
  const isFirst = previous === undefined;
  if (isFirst && isVisitorAhead(element, target, value)) {
    enqueue(() => tellHandlers(element));
    return new Withheld(value);
  }
  return writeNamed(element, target, value) ?? null;
};

/** Has an output write again when the browser has changed its target. */
export function followField(element: Element, target: string, output: Output): void {
  if (HAS_CHOICES) {
    if (target === 'value') followOptions(element, output);
    if (target === 'checked') followClicks(element, output);
  } else if (
    target === 'checked'
      ? isCheckable(element)
      : target === 'value' && element.localName === 'select'
  ) {
    throw missingPart('model-choices');
  }
  const owner = output.parent;
  if (!owner || !isEditedBy(element, target)) return;
  if (element.localName === 'input') followShape(element as HTMLInputElement, output, owner);
  if (document.readyState === 'complete' || !isReturnVisit()) return;
  const overrule = (): unknown =>
    !isTouched(fieldOf(element)) && showsStored(output) && output.repair();
  listen(owner, window, 'pageshow', overrule, { once: true });
}

/** A radio loses its tick to another as they trade names, and a slider is cut to its old bounds. */
function followShape(field: HTMLInputElement, output: Output, owner: Owner): void {
  if (field.type !== 'radio' && field.type !== 'range') return;
  let isDragged = false;
  const noteDrag = (): void => {
    isDragged = field.type === 'range';
  };
  listen(owner, field, 'input', noteDrag, true);
  watchShape(field, owner, (name) => {
    if (name === 'value') isDragged = false;
    else enqueue(() => isDragged || output.ended || output.repair());
  });
}

/** Whether the field may show what the browser remembers, and the output what is stored. */
function isOutdated(element: Element, output: Output): boolean {
  return mayBeRestored(fieldOf(element)) && showsStored(output);
}

function fieldOf(element: Element): Element {
  return (element.localName === 'option' && element.closest('select')) || element;
}

/** Whether the target is what a visitor changes on this element. */
function isEditedBy(element: Element, target: string): boolean {
  if (element.localName === 'option') return target === 'selected';
  return isNativeField(element) && target === (isCheckable(element) ? 'checked' : 'value');
}

function isVisitorAhead(element: Element, target: string, value: unknown): boolean {
  const isEdited =
    target === 'open'
      ? wasToggledEarly(element)
      : isEditedBy(element, target) &&
        !element.hasAttribute('readonly') &&
        wasEditedEarly(fieldOf(element));
  const wanted = target === 'value' ? toText(value) : Boolean(value);
  if (!isEdited || Reflect.get(element, target) === wanted) return false;
  return target === 'open' || !isOutdated(element, running.reader as Output);
}

/** The handlers that keep the state up to date were not there to hear of the change. */
function tellHandlers(element: Element): void {
  const { localName, type, checked, selected } = element as HTMLInputElement & HTMLOptionElement;
  if (localName === 'details') element.dispatchEvent(new Event('toggle'));
  else if (type === 'radio' ? checked : selected !== false) {
    // The browser fires `change` itself when the visitor leaves a text.
    const isTyping = localName !== 'select' && !isCheckable(element) && element.matches(':focus');
    for (const name of isTyping ? ['input'] : ['input', 'change']) {
      fieldOf(element).dispatchEvent(new Event(name, { bubbles: true }));
    }
  }
}
