import { findScope } from '../../kernel/expression/scope.js';
import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { signalNamed } from '../../kernel/lifecycle/names/names.js';
import { untrack } from '../../kernel/signals/owner.js';

/** `$error(name)`: what an async variable of `at-derived` failed with, if it did. */
export function install(): void {
  builtin('$error', ({ scope }) => (name: string) => {
    const read = (): unknown => signalNamed(scope, name)?.error;
    // On a built page a tracked read waits for the file: too late to say that the page shows a failure.
    if (HAS_DRAWN && !IS_DRAWING && findScope(scope, name)) untrack(read);
    return read();
  });
}
