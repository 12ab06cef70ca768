import { elementsIn, isElement, type Span } from '../../../kernel/dom/nodes.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import { nodeOwnerOf } from '../../../kernel/lifecycle/registry/node-owners.js';
import { hooks } from '../hooks.js';
import { expectSnapshots } from '../region.js';
import { CLOSING, originalOf, restore } from '../snapshot.js';
import { DrawnBlocks } from './drawn-blocks.js';
import { labelled, PORTAL } from './labels.js';

/** What is held, by the element whose binding will ask for it. */
const waiting = /* @__PURE__ */ new WeakMap<Element, DrawnBlocks>();

/** The content of portals that is held, by template. */
const portals = /* @__PURE__ */ new Map<Element, DrawnBlocks>();

/** Has regions adopt the labelled nodes of a snapshot or a built page. */
export function adoptCopiedRegions(): void {
  expectSnapshots();
  hooks.hold = hold;
  hooks.drawnFor = ({ element }) => {
    const drawn = waiting.get(element);
    waiting.delete(element);
    portals.delete(element);
    return drawn;
  };
}

function hold(markers: Span): boolean {
  const { first, last } = markers;
  const place = last.nodeValue?.slice(CLOSING.length + 1);
  if (!place || !first.isConnected || labelled.has(last)) return false;
  const original = [...originalOf(first, first.parentNode).children];
  const host = hostFor(first, place, original[0]);
  if (!isElement(host)) return false;
  const drawn = new DrawnBlocks(markers, original);
  drawn.onTaken = dropStrayPortals;
  last.nodeValue = CLOSING;
  waiting.set(host, drawn);
  if (host.hasAttribute(PORTAL)) portals.set(host, drawn);
  host.removeAttribute(PORTAL);
  return true;
}

function hostFor(opening: ChildNode, place: string, original?: Element): Node | null | undefined {
  if (place === 'inside') return opening.parentNode;
  if (place === 'after') return opening.previousSibling;
  if (place === 'instead') return original && insertStandIn(opening, original);
  return elementsIn(opening.getRootNode(), `[${PORTAL}]`).find(
    (template) => template.getAttribute(PORTAL) === place && !nodeOwnerOf(template),
  );
}

/**
 * A branch needs an element to be connected to. The original will not do: on the page it would
 * load its images, and take the check from the visitor's radio button.
 */
function insertStandIn(opening: ChildNode, original: Element): Element | undefined {
  const name = ['if', 'else'].map(directiveAttribute).find((name) => original.hasAttribute(name));
  if (!name) return undefined;
  const standIn = document.createElement('template');
  standIn.setAttribute(name, original.getAttribute(name) ?? '');
  opening.before(standIn);
  return standIn;
}

/** A portal's template may have gone with a block that was not wanted. */
function dropStrayPortals(): void {
  for (const [template, content] of portals) {
    if (template.isConnected) continue;
    portals.delete(template);
    restore(content);
  }
}
