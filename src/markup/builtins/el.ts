import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';

/** `$el`: the element on which the expression is written. */
export function install(): void {
  builtin('$el', ({ element }) => element);
}
