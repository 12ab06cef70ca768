import { elementsIn, parentOf } from '../dom/nodes.js';
import type { Owner } from '../signals/owner.js';
import { anchorAt, anchorsAt, anchorsIn } from './anchors.js';
import { appliesTo, candidatesIn, STATE, type Use, usesOf } from './behaviours.js';
import { Binding } from './binding.js';
import { Pass } from './pass.js';
import { ownerAt, scopeAt } from './scopes.js';
import { Shields } from './shields.js';

const FEW = 8;

/**
 * Connects, in document order, whatever at and below the roots is not connected yet. `isFresh`
 * says that they are new to the page.
 */
export function connectTrees(roots: Node[], isFresh: boolean, selector?: string): void {
  const shields = new Shields();
  const pass = new Pass(isFresh);
  for (const root of roots) {
    const tree = root.getRootNode();
    if (parentOf(tree) && shields.coversPlaceOf(tree)) continue;
    const elements = selector ? elementsIn(root, selector) : candidatesIn(root);
    // Most trees have nothing to keep out of, and a few queries tell that for all their elements.
    const isOpen = elements.length > FEW && shields.isOpen(root);
    for (const element of elements) {
      pass.reach(element);
      connectElement(element, pass, isOpen ? undefined : shields);
    }
  }
  pass.reach();
}

function connectElement(element: Element, pass: Pass, shields?: Shields): void {
  for (const use of usesOf(element)) {
    if (!isWanted(element, use)) continue;
    // An earlier behaviour may have taken the element away.
    if (!element.isConnected || shields?.covers(element)) return;
    pass.add(new Binding(ownerAt(element), scopeAt(element), element, use));
  }
}

function isWanted(element: Element, { behaviour }: Use): boolean {
  const isBound =
    anchorAt(element) && bindingsAt(element).some(({ use }) => use.behaviour === behaviour);
  return !isBound && appliesTo(behaviour, element);
}

function bindingsAt(element: Element): Binding[] {
  return anchorsAt(element).filter((anchor) => anchor instanceof Binding);
}

/** Ends all that is bound at and below `root`, descendants first. */
export function releaseTree(root: Node): void {
  for (const anchor of anchorsIn(root).reverse()) anchor.leave();
}

/** Has all that is bound at and below `root` write again. */
export function repairTree(root: Node): void {
  const owners = new Set<Owner>();
  for (const anchor of anchorsIn(root)) {
    if (!owners.has(anchor)) for (const owner of anchor.family()) owners.add(owner);
  }
  for (const owner of owners) if (!owner.ended) owner.repair();
}

/** Ends the bindings whose attributes have gone or changed. Says whether any is to be made now. */
export function releaseOutdated(element: Element): boolean {
  const bindings = bindingsAt(element).reverse();
  let isStateGone = false;
  for (const binding of bindings) {
    const { attr, order, ignoresValue, claims } = binding.use.behaviour;
    const value = element.getAttribute(attr);
    // What was set up for the old state, such as its storage, is set up again for the new one.
    const isOutdated = value !== binding.value || (isStateGone && !claims);
    if (value !== null && (ignoresValue || !isOutdated)) continue;
    isStateGone ||= order === STATE;
    for (const owner of binding.family()) if (owner.parent === binding) owner.revert();
    binding.end();
  }
  return (
    bindings.some(({ ended }) => ended) || usesOf(element).some((use) => isWanted(element, use))
  );
}
