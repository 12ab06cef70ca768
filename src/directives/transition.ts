import type { Directive } from '../lifecycle/registry/directive.js';
import { clearTransition, transitionOf } from '../transitions/transition.js';

/** `at-transition="fade"`: names the classes that `at-show`, `at-if` and rows play. */
export const transition: Directive = {
  name: 'transition',
  order: 'refs',
  connect: ({ element }) => clearTransition(element, transitionOf(element)!),
};
