import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { signalNamed } from '../../kernel/lifecycle/names/names.js';

/** `$error(name)`: what an async variable of `at-derived` failed with, if it did. */
export function install(): void {
  builtin(
    '$error',
    ({ scope }) =>
      (name: string) =>
        signalNamed(scope, name)?.error,
  );
}
