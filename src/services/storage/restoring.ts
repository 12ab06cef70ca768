// Which variables still wait for IndexedDB. `at-init` asks, and needs none of the rest of storage.
import { findScope, type Scope } from '../../kernel/expression/scope.js';
import { notYet } from '../../kernel/signals/not-yet.js';
import { onEnd } from '../../kernel/signals/owner.js';

const loading = /* @__PURE__ */ new WeakMap<Scope, Map<string, () => boolean>>();

/**
 * Notes, until the running owner ends, how to tell that a variable's stored value is on its way.
 */
export function noteLoading(scope: Scope, name: string, isLoading: () => boolean): void {
  const home = findScope(scope, name) ?? scope;
  const names = loading.get(home) ?? new Map<string, () => boolean>();
  loading.set(home, names.set(name, isLoading));
  onEnd(() => names.delete(name));
}

/** Says "not yet" for a variable whose stored value is on its way. */
export function noteIfLoading(scope: Scope, name: string): void {
  const isLoading = loading.get(findScope(scope, name) ?? scope)?.get(name);
  if (isLoading) notYet(isLoading);
}
