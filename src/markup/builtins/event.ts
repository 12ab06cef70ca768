import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';

/** `$event`: the event in a handler, which hides this name. Elsewhere it is `undefined`. */
export function install(): void {
  builtin('$event', () => undefined);
}
