import { directive } from '../../kernel/lifecycle/registry/directive.js';

/** `at-cloak`: is removed once the element is bound, so that CSS can hide it until then. */
export function install(): void {
  directive('cloak', {
    order: 'after-children',
    connect(binding) {
      binding.element.removeAttribute(binding.match.behaviour.attr);
      // A morph may put the attribute back, and then it must connect again.
      binding.end();
    },
  });
}
