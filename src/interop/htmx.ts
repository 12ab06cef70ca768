// htmx acts only on the elements that it has been shown, so it is shown those that Attune changes.
import { isElement } from '../kernel/dom/nodes.js';

interface Htmx {
  process?(element: Node, force?: boolean): void;
}

/** What htmx 2 and htmx 4 fire once they have been through the page. */
export const HTMX_READY = ['htmx:load', 'htmx:after:process'];

const HTMX_ATTRIBUTE = /^(data-)?hx-/;
/** htmx 4 reads these only when it sets an element up, and has to be forced to do that again. */
const READ_ONCE = /hx-(trigger|on)/;

let attributes: MutationObserver | undefined;

/** Has htmx look at the nodes that Attune inserts, and at `hx-*` attributes that change. */
export function informHtmx(): void {
  window.addEventListener('attune:rendered', processRendered, true);
  for (const type of HTMX_READY)
    document.addEventListener(type, () => watchAttributes(document), true);
  watchAttributes(document);
}

function htmx(): Htmx | undefined {
  return (globalThis as { htmx?: Htmx }).htmx;
}

function processRendered(event: Event): void {
  const parent: Node = (event as CustomEvent).detail ?? event.target;
  htmx()?.process?.(parent);
  if (htmx()) watchAttributes(parent.getRootNode());
}

function watchAttributes(tree: Node): void {
  if (!htmx()) return;
  attributes ??= new MutationObserver(processChanged);
  attributes.observe(tree, { subtree: true, attributeOldValue: true });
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
