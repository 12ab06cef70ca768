import { addContextMembers } from '../lifecycle/context/members.js';
import { htmlFor } from './inner-view.js';

/**
 * Gives contexts `html`, whose views can render themselves into the element.
 *
 * @example
 * new Lifecycle({ attr: 'greet', onConnected: ({ html }) => html`<b>Hello</b>`.inner() });
 */
export function install(): void {
  addContextMembers({ html: (binding) => htmlFor(binding.element, binding) });
}
