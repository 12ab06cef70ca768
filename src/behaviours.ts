import { addCustomDirective, DirectiveContext } from './directives/support/custom.js';

export { Lifecycle } from './lifecycle/lifecycle.js';
export { For } from './reflect/for.js';

/**
 * Adds the directive `at-name`, with all that the built-in ones have.
 *
 * @example
 * directive('title', ({ value, evaluate, effect }) => {
 *   effect(() => { document.title = String(evaluate(value)); });
 * });
 */
export function directive(name: string, setup: (context: DirectiveContext) => unknown): void {
  addCustomDirective(name, setup, DirectiveContext);
}
