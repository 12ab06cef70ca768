// htmx acts only on the elements that it has been shown, so it is shown those that Attune changes.
import { isElement } from '../kernel/dom/nodes.js';

interface Htmx {
  process?(element: Node, force?: boolean): void;
}

const HTMX_ATTRIBUTE = /^(data-)?hx-/;
/** htmx 4 reads these only when it sets an element up, and has to be forced to do that again. */
const READ_ONCE = /hx-(trigger|on)/;

let attributes: MutationObserver | undefined;

/** Has htmx look at the nodes that Attune inserts, and at `hx-*` attributes that change. */
export function informHtmx(): void {
  if (attributes) return;
  attributes = new MutationObserver(processChanged);
  window.addEventListener('attune:rendered', processRendered, true);
  // Turbo may have come first.
  for (const type of ['htmx:load', 'htmx:after:process'])
    document.addEventListener(type, () => watchAttributes(document), true);
  watchAttributes(document);
}

function htmx(): Htmx | undefined {
  return (globalThis as { htmx?: Htmx }).htmx;
}

function processRendered(event: Event): void {
  const parent: Node = (event as CustomEvent).detail ?? event.target;
  htmx()?.process?.(parent);
  watchAttributes(parent.getRootNode());
}

function watchAttributes(tree: Node): void {
  if (htmx()) attributes?.observe(tree, { subtree: true, attributeOldValue: true });
}

function processChanged(records: MutationRecord[]): void {
  const needsForce = new Map<Element, boolean>();
  for (const { target, attributeName: name, oldValue } of records) {
    if (!name || !HTMX_ATTRIBUTE.test(name) || !isElement(target)) continue;
    if (!target.isConnected || target.getAttribute(name) === oldValue) continue;
    needsForce.set(target, needsForce.get(target) || READ_ONCE.test(name));
  }
  for (const [element, force] of needsForce) htmx()?.process?.(element, force);
}
