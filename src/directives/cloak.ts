import { AFTER_CHILDREN } from '../lifecycle/behaviours.js';
import type { Directive } from './support/directive.js';

/** `at-cloak`: is removed once the element is bound, so that CSS can hide it until then. */
export const cloak: Directive = {
  name: 'cloak',
  order: AFTER_CHILDREN,
  connect(binding) {
    binding.element.removeAttribute(binding.use.behaviour.attr);
    // A morph may put the attribute back, and then it must connect again.
    binding.end();
  },
};
