import type { Binding } from '../registry/binding.js';

/** Where a part can hand a binding the state of the one that it replaces. */
export const keptState = {
  keep: (binding: Binding, make: (binding: Binding) => object): object => make(binding),
};
