import { unwrap } from '../signals/signal.js';

/**
 * Lists the classes that came from strings. A snapshot keeps them, and without the list they
 * would pass for the author's own when the state has moved on.
 */
const WRITTEN = 'data-attune-class';

const cleaned = /* @__PURE__ */ new WeakSet<Element>();
const namesIn = (text: string | null): string[] => text?.match(/\S+/g) ?? [];

/** Adds or removes the classes in `names`, which are separated by spaces. */
export function toggleClasses(element: Element, names: string, isOn: unknown): void {
  if (!isOn && !element.hasAttribute('class')) return;
  for (const name of namesIn(names)) element.classList.toggle(name, !!isOn);
}

/**
 * Writes a string, an array, `{ name: boolean }` or `{ class: 'a b' }`, and leaves other classes
 * alone. Returns the classes that it added, which the next call takes as `previous`.
 */
export function writeClasses(element: Element, value: unknown, previous: string[] = []): string[] {
  const listed = namesIn(element.getAttribute(WRITTEN));
  const stale = listed[0] && !cleaned.has(element) ? listed : previous;
  const wanted = new Map<string, boolean>();
  collect(value, wanted);
  for (const name of stale) if (!wanted.has(name)) toggleClasses(element, name, false);
  const added: string[] = [];
  for (const [name, isOn] of wanted) {
    // A class that the author wrote stays when a string stops naming it.
    if (isOn && (stale.includes(name) || !element.classList.contains(name))) added.push(name);
    toggleClasses(element, name, isOn);
  }
  const list = [...listed.filter((name) => !stale.includes(name)), ...added].join(' ');
  if (list) cleaned.add(element);
  if (list !== listed.join(' ')) {
    if (list) element.setAttribute(WRITTEN, list);
    else element.removeAttribute(WRITTEN);
  }
  return added;
}

function collect(source: unknown, wanted: Map<string, boolean>, isOn = true): void {
  const value = unwrap(source);
  if (Array.isArray(value)) {
    for (const item of value) collect(item, wanted);
  } else if (value && typeof value === 'object') {
    for (const [key, item] of Object.entries(value)) {
      const test = unwrap(item);
      collect(key === 'class' && typeof test === 'string' ? test : key, wanted, !!test);
    }
  } else if (value && value !== true) {
    for (const name of namesIn(String(value))) wanted.set(name, isOn || !!wanted.get(name));
  }
}
