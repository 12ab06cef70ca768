import { findScope, type Scope } from '../../kernel/expression/scope.js';
import { notYet } from '../../kernel/signals/not-yet.js';
import { onEnd, untrack } from '../../kernel/signals/owner.js';

const WORD = /[\p{ID_Continue}$]+/gu;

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

/**
 * Throws while the stored value of a variable that some code mentions is on its way. The running
 * binding starts over when it is here.
 */
export function requireRestored(scope: Scope, code: string): void {
  for (const [name] of code.matchAll(WORD)) {
    const isLoading = loading.get(findScope(scope, name) ?? scope)?.get(name);
    if (!isLoading || !untrack(isLoading)) continue;
    notYet(isLoading);
    throw new Error(`"${name}" is still loading.`);
  }
}
