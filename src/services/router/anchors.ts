import { Try_ } from '../../kernel/queue/try.js';

/** The element that the hash names, by the HTML standard's steps for the "indicated part". */
export function findAnchor(): HTMLElement | undefined {
  const fragment = location.hash.slice(1);
  if (fragment === '') return undefined;
  const [decoded = fragment] = Try_.sync(() => decodeURIComponent(fragment));
  return findNamed(fragment) ?? findNamed(decoded);
}

/**
 * Has the browser go to the hash, and says whether that names an element. Only the browser's own
 * jump sets `:target`, and opens a `<details>` around it.
 */
export function jumpToAnchor(): boolean {
  const isFound = findAnchor() !== undefined;
  if (!isFound && location.hash.toLowerCase() !== '#top') return false;
  const { state } = history;
  location.replace(location.href);
  // The jump may have cleared the entry's state.
  if (state) history.replaceState(state, '');
  return true;
}

function findNamed(name: string): HTMLElement | undefined {
  const isAnchor = (element: Element): boolean => element.localName === 'a';
  return document.getElementById(name) ?? [...document.getElementsByName(name)].find(isAnchor);
}
