import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { signalNamed } from '../../kernel/lifecycle/names/names.js';

/** `$pending(name)`: whether an async variable of `at-derived` is being worked out. */
export function install(): void {
  builtin(
    '$pending',
    ({ scope }) =>
      (name: string) =>
        Boolean(signalNamed(scope, name)?.pending),
  );
}
