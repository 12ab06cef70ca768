import { contains, elementsIn, parentOf } from '../../dom/nodes.js';
import type { Owner } from '../../signals/owner.js';
import { blockAround, scopeAt } from '../names/scopes.js';
import { appliesTo, candidatesIn, matchesOn, nodeOwnersIn } from './behaviours.js';
import { Binding, type Match } from './binding.js';
import { IgnoredRegions } from './ignored-regions.js';
import { nodeOwnerOf, nodeOwnersOf } from './node-owners.js';

/** Up to this many elements, asking each is quicker than a query on their tree. */
const FEW = 8;

/**
 * Connects, in document order, whatever at and below the roots is not connected yet. `isFresh` says
 * that they are new to the page.
 */
export function connectTrees(roots: Node[], isFresh: boolean, selector?: string): void {
  const ignored = new IgnoredRegions();
  const order = new ConnectOrder(isFresh);
  for (const root of roots) {
    const tree = root.getRootNode();
    if (parentOf(tree) && ignored.coversPlaceOf(tree)) continue;
    const elements = selector ? elementsIn(root, selector) : candidatesIn(root);
    // Most trees have nothing to keep out of, and a few queries tell that for all their elements.
    const isOpen = elements.length > FEW && ignored.isOpen(root);
    for (const element of elements) {
      order.reach(element);
      connectElement(element, order, isOpen ? undefined : ignored);
    }
  }
  order.reach();
}

function connectElement(element: Element, order: ConnectOrder, ignored?: IgnoredRegions): void {
  for (const match of matchesOn(element)) {
    if (!isWanted(element, match)) continue;
    // An earlier behaviour may have taken the element away.
    if (!element.isConnected || ignored?.covers(element)) return;
    order.add(new Binding(blockAround(element), scopeAt(element), element, match));
  }
}

function isWanted(element: Element, { behaviour }: Match): boolean {
  const isBound =
    nodeOwnerOf(element) && bindingsAt(element).some(({ match }) => match.behaviour === behaviour);
  return !isBound && appliesTo(behaviour, element);
}

function bindingsAt(element: Element): Binding[] {
  return nodeOwnersOf(element).filter((nodeOwner) => nodeOwner instanceof Binding);
}

/** Ends all that is bound at and below `root`, descendants first. */
export function releaseTree(root: Node): void {
  for (const nodeOwner of nodeOwnersIn(root).reverse()) nodeOwner.nodeRemoved();
}

/** Has all that is bound at and below `root` write again. */
export function repairTree(root: Node): void {
  const owners = new Set<Owner>();
  for (const nodeOwner of nodeOwnersIn(root)) {
    if (!owners.has(nodeOwner)) for (const owner of nodeOwner.withDescendants()) owners.add(owner);
  }
  for (const owner of owners) if (!owner.ended) owner.repair();
}

/** Ends the bindings whose attributes have gone or changed. Says whether any is to be made now. */
export function releaseOutdated(element: Element): boolean {
  const bindings = bindingsAt(element).reverse();
  let isStateGone = false;
  for (const binding of bindings) {
    const { attr, order, ignoresValue, claims } = binding.match.behaviour;
    const value = element.getAttribute(attr);
    // What was set up for the old state, such as its storage, is set up again for the new one.
    const isOutdated = value !== binding.match.value || (isStateGone && !claims);
    if (value !== null && (ignoresValue || !isOutdated)) continue;
    isStateGone ||= order === 'state';
    for (const owner of binding.withDescendants()) if (owner.parent === binding) owner.revert();
    binding.end();
  }
  return (
    bindings.some(({ ended }) => ended) ||
    matchesOn(element).some((match) => isWanted(element, match))
  );
}

/**
 * Starts bindings as they come in document order, but holds back those that follow the children.
 */
export class ConnectOrder {
  readonly #isFresh: boolean;
  readonly #held: Binding[] = [];

  constructor(isFresh: boolean) {
    this.#isFresh = isFresh;
  }

  /** Starts the held bindings whose children are done, now that connecting has come to `element`. */
  reach(element?: Element): void {
    let innermost = this.#held.at(-1);
    while (innermost && !contains(innermost.element, element)) {
      this.#held.pop();
      innermost.start(false);
      innermost = this.#held.at(-1);
    }
  }

  add(binding: Binding): void {
    if (binding.match.behaviour.order === 'after-children') this.#held.push(binding);
    else binding.start(this.#isFresh);
  }
}
