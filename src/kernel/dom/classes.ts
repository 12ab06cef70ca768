import { type Owner, running } from '../signals/owner.js';
import { isUnfinished, unwrap } from '../signals/readable.js';

/**
 * Lists the classes that came from strings. A snapshot keeps them, and without the list they
 * would pass for the author's own when the state has moved on.
 */
const WRITTEN = 'data-attune-class';

/** The classes that one binding has added to an element. */
export interface AddedClasses {
  names: string[];
  owner: Owner | undefined;
}

/** A field of the element, since a `WeakMap` with an entry for each would slow down new rows. */
const ADDED = /* @__PURE__ */ Symbol();

const namesIn = (text: string | null): string[] => text?.match(/\S+/g) ?? [];

/** Adds or removes the classes in `names`, which are separated by spaces. */
export function toggleClasses(element: Element, names: string, isOn: unknown): void {
  // A function or a promise is reported, and counts as true.
  isUnfinished(isOn);
  if (!isOn && !element.hasAttribute('class')) return;
  for (const name of namesIn(names)) element.classList.toggle(name, Boolean(isOn));
}

/**
 * Writes a string, an array, `{ name: boolean }` or `{ class: 'a b' }`, and leaves other classes
 * alone. Returns the classes that it added, which the next call takes as `previous`.
 */
export function writeClasses(
  element: Element & { [ADDED]?: AddedClasses[] },
  value: unknown,
  previous?: AddedClasses,
): AddedClasses {
  const own = previous ?? { names: [], owner: running.owner };
  const others = element[ADDED]?.filter((added) => added !== own && !added.owner?.ended) ?? [];
  const theirs = others.flatMap(({ names }) => names);
  const listed = element.getAttribute(WRITTEN) ?? '';
  const ours = [...namesIn(listed), ...own.names];
  const wanted = new Map<string, boolean>();
  collect(value, wanted);
  const isBare = !element.hasAttribute('class');
  // A class that the author wrote stays when a string stops naming it.
  own.names = [...wanted.keys()].filter(
    (name) =>
      wanted.get(name) && (isBare || ours.includes(name) || !element.classList.contains(name)),
  );
  if (!isBare) {
    for (const name of ours)
      if (!wanted.has(name) && !theirs.includes(name)) toggleClasses(element, name, false);
    for (const [name, isOn] of wanted) toggleClasses(element, name, isOn);
  } else if (own.names.length > 0) {
    // This spares each new element the making of its `classList`.
    element.setAttribute('class', own.names.join(' '));
  }
  const list = [...theirs, ...own.names].join(' ');
  if (list) element[ADDED] = others.concat(own);
  if (!list) element.removeAttribute(WRITTEN);
  else if (list !== listed) element.setAttribute(WRITTEN, list);
  return own;
}

function collect(source: unknown, wanted: Map<string, boolean>, isOn = true): void {
  const value = unwrap(source);
  if (Array.isArray(value)) {
    for (const item of value) collect(item, wanted);
  } else if (isUnfinished(value)) {
    return;
  } else if (value && typeof value === 'object') {
    for (const [key, item] of Object.entries(value)) {
      const test = unwrap(item);
      isUnfinished(test);
      collect(key === 'class' && typeof test === 'string' ? test : key, wanted, Boolean(test));
    }
  } else if (value && value !== true) {
    for (const name of namesIn(String(value))) wanted.set(name, isOn || wanted.get(name) === true);
  }
}
