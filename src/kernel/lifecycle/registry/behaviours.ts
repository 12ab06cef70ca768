import {
  canBeQueried,
  commentsIn,
  contains,
  elementsIn,
  isElement,
  withAttribute,
} from '../../dom/nodes.js';
import { shared } from '../../queue/shared.js';
import { type Behaviour, type Match, STAGES } from './binding.js';
import { type NodeOwner, nodeOwnersOf } from './node-owners.js';

/** Marks the top elements of rows and branches, to tell them from copies that other code made. */
export const GENERATED = 'data-attune-made';

/** A browser tries a list's selectors one by one, so past this many a plain walk is faster. */
const MOST_SELECTORS = 100;

const NO_BEHAVIOURS: ReadonlySet<Behaviour> = /* @__PURE__ */ new Set();

/** The registered behaviours. */
export const registry = {
  byAttribute: /* @__PURE__ */ new Map<string, Set<Behaviour>>(),
  /** Goes up with each change, which outdates the plans of patterns. */
  version: 0,
  /** The selectors that find every element that may have bindings. Cleared with each change. */
  selectors: undefined as string[] | undefined,
  /** The prefix of the directives, if this copy of Attune is the one that attaches them. */
  prefix: '',
  /** Whether what is being registered is built in, and not the page's own. */
  isInstalling: false,
  /** Whether any behaviour makes regions, of which a tree may bring copies. */
  expectsSnapshots: false,
};

/** The attribute of a directive, under the page's prefix. */
export function directiveAttribute(name: string): string {
  return (shared.prefix ?? 'at-') + name;
}

/** The selectors for elements that have any of these attributes. */
export function selectorsFor(names: Set<string> | Map<string, unknown>): string[] {
  return names.size > MOST_SELECTORS ? ['*'] : [GENERATED, ...names.keys()].map(withAttribute);
}

/** The elements at and below `root` that may have bindings, in document order. */
export function candidatesIn(root: Node): Element[] {
  if (!canBeQueried(root)) return [];
  registry.selectors ??= selectorsFor(registry.byAttribute);
  // A browser finds one attribute far faster than any of a list, as it can rule out whole subtrees.
  const present = IS_DRAWING
    ? registry.selectors
    : registry.selectors.filter((selector) => root.querySelector(selector));
  const found = present.length > 0 ? elementsIn(root, present.join()) : [];
  return isElement(root) && found[0] !== root ? [root, ...found] : found;
}

/** Whether an element lies where a behaviour applies. */
export function appliesTo({ documentScope }: Behaviour, element: Element): boolean {
  return !documentScope || contains(documentScope, element);
}

/** The behaviours that an element asks for, in the order in which they apply. */
export function matchesOn(element: Element): Match[] {
  let matches: Match[] | undefined;
  for (const name of element.getAttributeNames()) {
    for (const behaviour of registry.byAttribute.get(name) ?? NO_BEHAVIOURS) {
      const match = { behaviour, value: element.getAttribute(name) ?? '' };
      // Most elements have one, and pushing to an empty array makes room for many.
      if (matches) matches.push(match);
      else matches = [match];
    }
  }
  if (!matches) return [];
  return matches.length > 1 ? matches.sort(byOrder) : matches;
}

function byOrder(left: Match, right: Match): number {
  return rankOf(left) - rankOf(right);
}

/** Within a stage, what may read the element or fire an event at it comes after what sets it up. */
function rankOf({ behaviour: { order, attr }, value }: Match): number {
  const isLate =
    order === 'output' ? /\$(el|refs)\b/.test(value) : attr === directiveAttribute('effect');
  return STAGES.indexOf(order) + (isLate ? 0.5 : 0);
}

/** The live owners at and below `root`. An element's come before those of its descendants. */
export function nodeOwnersIn(root: Node): NodeOwner[] {
  const nodes = [...candidatesIn(root), ...commentsIn(root)];
  return nodes.flatMap((node) => nodeOwnersOf(node).reverse());
}
