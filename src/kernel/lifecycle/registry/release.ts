import type { Owner } from '../../signals/owner.js';
import { matchesOn, nodeOwnersIn } from './behaviours.js';
import { bindingsAt, isWanted } from './connect.js';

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
