// An element that is built outside any effect, Lifecycle or component has no owner to end its holes.
import { followOtherLibraries } from '../../interop/rewrites.js';
import type { Behaviour } from '../../kernel/lifecycle/registry/binding.js';
import { addBehaviour } from '../../kernel/lifecycle/registry/register.js';
import { type Owner, onEnd } from '../../kernel/signals/owner.js';
import { Reaction } from '../../kernel/signals/reaction.js';
import { Hole } from '../holes/hole.js';
import { RefHole } from '../holes/ref-hole.js';

const ownersOfHoles = /* @__PURE__ */ new WeakMap<Element, Owner>();
let isRegistered = false;

const whileOnPage: Behaviour = {
  attr: 'data-attune-live',
  order: 'setup',
  connect({ element }) {
    for (const hole of holesOf(element)) hole.resume();
    onEnd(() => {
      for (const hole of holesOf(element)) hole.pause();
    });
  },
};

/**
 * Has the holes below `owner` let go of their signals when the element leaves the page, and follow
 * them again when it is back.
 */
export function followOnlyOnPage(element: Element, owner: Owner): void {
  if (ownersOfHoles.has(element) || !owner.withDescendants().some(holdsOn)) return;
  followOtherLibraries();
  if (!isRegistered) addBehaviour(whileOnPage);
  isRegistered = true;
  ownersOfHoles.set(element, owner);
  element.setAttribute(whileOnPage.attr, '');
}

/** Whether something outside may keep the element alive through this owner. */
function holdsOn(owner: Owner): boolean {
  return owner instanceof RefHole || (owner instanceof Reaction && owner.deps !== undefined);
}

function holesOf(element: Element): Hole[] {
  const owners = ownersOfHoles.get(element)?.withDescendants() ?? [];
  return owners.filter((owner) => owner instanceof Hole);
}
