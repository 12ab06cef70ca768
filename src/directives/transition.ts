import { directive } from '../lifecycle/registry/directive.js';
import { clearTransition, transitionOf } from '../transitions/transition.js';

/**
 * `at-transition`: names the classes that `at-show`, `at-if` and rows play.
 *
 * @example
 * <div at-transition="fade"></div>
 */
export function install(): void {
  directive('transition', {
    order: 'refs',
    connect: ({ element }) => clearTransition(element, transitionOf(element)!),
  });
}
