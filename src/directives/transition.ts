import { clearTransition, transitionOf } from '../dom/transition.js';
import { REF } from '../lifecycle/behaviours.js';
import type { Directive } from './support/directive.js';

/** `at-transition="fade"`: names the classes that `at-show`, `at-if` and rows play. */
export const transition: Directive = {
  name: 'transition',
  order: REF,
  connect: ({ element }) => clearTransition(element, transitionOf(element)!),
};
