import { elementsIn, parentOf } from '../dom/nodes.js';
import type { Owner } from '../signals/owner.js';
import { anchorsAt, anchorsIn } from './anchors.js';
import { anyBehaviour, appliesTo, STATE, type Use, usesOf } from './behaviours.js';
import { Binding } from './binding.js';
import { Pass } from './pass.js';
import { ownerAt, scopeAt } from './scopes.js';
import { Shields } from './shields.js';

/**
 * Connects, in document order, whatever at and below the roots is not connected yet. `isFresh`
 * says that they are new to the page.
 */
export function connectTrees(roots: Node[], isFresh: boolean, selector = anyBehaviour()): void {
  const shields = new Shields();
  const pass = new Pass(isFresh);
  for (const root of roots) {
    const tree = root.getRootNode();
    if (parentOf(tree) && shields.coversPlaceOf(tree)) continue;
    for (const element of elementsIn(root, selector)) {
      pass.reach(element);
      connectElement(element, pass, shields);
    }
  }
  pass.reach();
}

function connectElement(element: Element, pass: Pass, shields: Shields): void {
  const uses = usesOf(element).filter((use) => isWanted(element, use));
  if (!uses[0] || shields.covers(element)) return;
  for (const use of uses) {
    // Each behaviour may take the element away, or connect it in a branch of its own.
    if (!element.isConnected) return;
    if (use !== uses[0] && !isWanted(element, use)) continue;
    pass.add(new Binding(ownerAt(element), scopeAt(element), element, use));
  }
}

function isWanted(element: Element, { behaviour }: Use): boolean {
  if (!appliesTo(behaviour, element)) return false;
  return !bindingsAt(element).some(({ use }) => use.behaviour === behaviour);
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
