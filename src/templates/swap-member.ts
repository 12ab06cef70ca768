import { addContextMembers } from '../lifecycle/context/members.js';
import type { SwapOptions } from './options.js';
import { swapInto } from './swap.js';

/**
 * Gives contexts `swap`, which loads a part of a page into the element.
 *
 * @example
 * new Lifecycle({ attr: 'menu', onConnected: ({ swap }) => swap({ path: 'menu.html' }) });
 */
export function install(): void {
  addContextMembers({ swap: (binding) => (options: SwapOptions) => swapInto(binding, options) });
}
