import { addContextMembers } from '../../kernel/lifecycle/context/members.js';
import type { SwapOptions } from './options.js';
import { swapInto } from './swap.js';

/** Gives contexts `swap`, which loads a part of a page into the element. */
export function install(): void {
  addContextMembers({ swap: (binding) => (options: SwapOptions) => swapInto(binding, options) });
}
