import { shared } from '../queue/shared.js';

const verdicts = new WeakMap<Element, boolean>();
/** Drawn fields that Attune has yet to reach, though the page may have loaded. */
const waiting = new WeakSet<Element>();

/** All that a field shows, as a list to compare with `isSameList`. */
export function contentsOf(field: Element): unknown[] {
  const { value, checked } = field as HTMLInputElement;
  const options = field.localName === 'select' ? (field as HTMLSelectElement).options : [];
  return [checked, value, Array.from(options, ({ selected }) => selected)].flat();
}

/** Whether two lists have the same items in the same order. */
export function isSameList(one: unknown[], other: unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => Object.is(item, other[index]));
}

/**
 * Whether the visitor, or the browser on Back, changed a field before Attune reached it. The first
 * answer stands, and once the page has loaded no field is ahead of Attune.
 */
export function wasEditedEarly(field: Element): boolean {
  if (!isNativeField(field)) return false;
  if (document.readyState === 'complete' && !waiting.has(field)) return false;
  if (!verdicts.has(field)) {
    // Writing to one radio changes the others, so they are all judged at once.
    const group = groupOf(field).filter((member) => !verdicts.has(member));
    const isEdited = field.isConnected && group.some(differsFromDefault);
    for (const member of group) verdicts.set(member, isEdited);
  }
  return verdicts.get(field) === true;
}

/** Has a field judged anew, however late Attune reaches it. The result ends that. */
export function judgeLater(field: Element): () => void {
  verdicts.delete(field);
  waiting.add(field);
  return () => waiting.delete(field);
}

/**
 * Whether the visitor opened or closed a `<details>` before Attune reached it. It has no default to
 * compare with. But a click leaves the focus on its summary, and `open` after the directives.
 */
export function wasToggledEarly(details: Element): boolean {
  if (details.localName !== 'details' || document.readyState === 'complete') return false;
  if (details.querySelector(':scope > summary:focus')) return true;
  const names = details.getAttributeNames();
  const isAdded =
    names.indexOf('open') > names.findLastIndex((name) => name.startsWith(shared.prefix ?? 'at-'));
  return isAdded && performance.getEntriesByType?.('first-input').length > 0;
}

/** Whether an element is one of the browser's own fields. */
export function isNativeField(element: Element): boolean {
  return /^(input|select|textarea)$/.test(element.localName);
}

/** The radios of which only one can be checked, or any other field alone. */
export function groupOf(field: Element): Element[] {
  const { type, name, form } = field as HTMLInputElement;
  if (type !== 'radio' || !name) return [field];
  const root = field.getRootNode() as ParentNode;
  const named = root === document ? document.getElementsByName(name) : root.querySelectorAll('*');
  const others = ([...named] as HTMLInputElement[]).filter(
    (other) => other !== field && other.type === type && other.name === name && other.form === form,
  );
  return [field, ...others];
}

/** Only the browser knows the default of a select, a range or a colour, so it resets a copy. */
function differsFromDefault(field: Element): boolean {
  const form = document.createElement('form');
  const copy = form.appendChild(field.cloneNode(true) as Element);
  copy.removeAttribute('form');
  HTMLFormElement.prototype.reset.call(form);
  return !isSameList(contentsOf(copy), contentsOf(field));
}
