// A page that Back has restored, or that `attune build` has drawn, holds copies of generated nodes.
// Before such a tree is connected, they are held for their region to adopt, or else undone.
import {
  commentsIn,
  contains,
  elementsIn,
  isElement,
  nodesOf,
  type Span,
} from '../../dom/nodes.js';
import { shared } from '../../queue/shared.js';
import { directiveAttribute, GENERATED, registry } from '../registry/behaviours.js';
import { IgnoredRegions } from '../registry/ignored-regions.js';
import { nodeOwnerOf } from '../registry/node-owners.js';
import { restoreAuthored } from './authored.js';
import { CLOSING, closingOf, isOpening, originalOf, restore } from './markers.js';
import { unpackMarkers } from './packed.js';

/** The attribute that pairs a portal's template with its content, which lies elsewhere. */
export const PORTAL = 'data-attune-portal';

/** Two markers with copied nodes between them. */
export interface HeldCopy extends Span {
  /** The elements that the markers stand for. */
  original: Element[];
}

/**
 * The closing markers that were labelled on this page. Only their copies are adopted, since these
 * nodes have been bound once, and may have listeners left.
 */
export const labelled: WeakSet<Node> = /* @__PURE__ */ new WeakSet();

/** By the element whose binding will ask for it. */
const waiting = /* @__PURE__ */ new WeakMap<Element, HeldCopy>();
/** The content of portals that is held, by template. */
const portals = /* @__PURE__ */ new Map<Element, HeldCopy>();
/** The elements that wait to be adopted, each with whether it had the `GENERATED` mark before. */
const held = /* @__PURE__ */ new WeakMap<Element, boolean>();

/**
 * Has every tree that arrives searched for copies. Until this copy of Attune can make regions, they
 * are left for another that can.
 */
export function expectSnapshots(): void {
  registry.expectsSnapshots = true;
}

/**
 * Holds or undoes the copies at and below `start`: the markers that no live region answers for.
 * Returns the node that now holds the result.
 */
export function restoreSnapshots(start: Node): Node {
  const root = HAS_DRAWN ? unpackMarkers(start) : start;
  const parent = root.parentNode;
  for (const first of commentsIn(root)) {
    if (!isOpening(first) || shared.markers.has(first) || !contains(root, first)) continue;
    const last = closingOf(first);
    if (!last || new IgnoredRegions().coversPlaceOf(first)) continue;
    if (!(HAS_ADOPTION && holdCopy({ first, last }))) restore({ first, last });
    if (parent && first === root) return parent;
  }
  if (HAS_DRAWN) restoreAuthored(root);
  return root;
}

/** Hands over what is held for an element's region. */
export function takeCopy(host: Element): HeldCopy | undefined {
  const copy = waiting.get(host);
  waiting.delete(host);
  portals.delete(host);
  return copy;
}

/** Keeps directives off an element, and keeps a marker from being taken for a stray copy. */
export function hold(node: Node): void {
  if (isOpening(node)) shared.markers.add(node);
  if (!isElement(node) || held.has(node)) return;
  held.set(node, node.hasAttribute(GENERATED));
  node.setAttribute(GENERATED, '');
}

export function letGo(node: Node): void {
  shared.markers.delete(node);
  if (!isElement(node)) return;
  if (held.get(node) === false) node.removeAttribute(GENERATED);
  held.delete(node);
}

export function isHeld(element: Element): boolean {
  return held.has(element);
}

/** A portal's template may have gone with a block that was not wanted. */
export function dropStrayPortals(): void {
  for (const [template, content] of portals) {
    if (template.isConnected) continue;
    portals.delete(template);
    restore(content);
  }
}

function holdCopy({ first, last }: Span): boolean {
  const place = last.nodeValue?.slice(CLOSING.length + 1);
  if (!place || !first.isConnected || labelled.has(last)) return false;
  const original = [...originalOf(first, first.parentNode).children];
  const host = hostFor(first, place, original[0]);
  if (!isElement(host)) return false;

  const copy = { first, last, original };
  nodesOf(copy).forEach(hold);
  // Between the markers, it goes with the copy from a pattern that is made of what is around it.
  if (place === 'instead') first.after(host);
  last.nodeValue = CLOSING;
  waiting.set(host, copy);
  if (host.hasAttribute(PORTAL)) portals.set(host, copy);
  host.removeAttribute(PORTAL);
  return true;
}

function hostFor(opening: ChildNode, place: string, original?: Element): Node | null | undefined {
  if (place === 'inside') return opening.parentNode;
  if (place === 'after') return opening.previousSibling;
  if (place === 'instead') return original && standInFor(original);
  // An include's element comes back for a moment, as its own directives may work out its path.
  if (place === 'replacing') return original && opening.parentNode?.insertBefore(original, opening);
  return elementsIn(opening.getRootNode(), `[${PORTAL}]`).find(
    (template) => template.getAttribute(PORTAL) === place && !nodeOwnerOf(template),
  );
}

/**
 * A branch needs an element to be connected to. The original will not do: on the page it would load
 * its images, and take the check from the visitor's radio button.
 */
function standInFor(original: Element): Element | undefined {
  const name = ['if', 'else'].map(directiveAttribute).find((name) => original.hasAttribute(name));
  if (!name) return undefined;
  const standIn = document.createElement('template');
  standIn.setAttribute(name, original.getAttribute(name) ?? '');
  return standIn;
}
