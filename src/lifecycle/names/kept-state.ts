import type { Binding } from '../registry/binding.js';

/**
 * Where a part can hand a binding the state of the one that it replaces.
 *
 * @example
 * const state = keptState.keep(binding, () => ({ open: false }));
 */
export const keptState = {
  keep: (binding: Binding, make: (binding: Binding) => object): object => make(binding),
};
