import { addContextMembers } from '../kernel/lifecycle/context/members.js';
import { htmlFor } from './inner-view.js';

/** Gives contexts `html`, whose views can render themselves into the element. */
export function install(): void {
  addContextMembers({ html: (binding) => htmlFor(binding.element, binding) });
}
