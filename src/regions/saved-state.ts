import type { Scope } from '../expression/scope.js';
import { observer } from '../lifecycle/observer/observer.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { enqueue } from '../queue/jobs.js';
import { Owner } from '../signals/owner.js';

interface SavedState {
  /** The attribute's value, and the keys of the rows around it from the inside out. */
  path: unknown[];
  value: unknown;
}

/** A value that a binding keeps. */
class Kept extends Owner {
  declare readonly parent: Binding;
  value: unknown;
}

/** What the bindings of a region that is being rebuilt held, by the key of their own row. */
const waiting = /* @__PURE__ */ new Map<unknown, SavedState[]>();

/** Makes a binding's value, unless the binding is the rebuilt twin of one that had it already. */
export function keep<T>(binding: Binding, make: (binding: Binding) => T): T {
  const value = ((waiting.size && inherit(pathOf(binding))) || make(binding)) as T;
  new Kept(binding).value = value;
  return value;
}

/** Sets aside what the bindings below `owner` keep, for those that replace them straight away. */
export function saveStateBelow(owner: Owner): void {
  for (const kept of owner.withDescendants()) {
    if (!(kept instanceof Kept)) continue;
    const path = pathOf(kept.parent);
    if (!waiting.has(path[1])) waiting.set(path[1], []);
    waiting.get(path[1])!.push({ path, value: kept.value });
  }
  enqueue(() => {
    // A twin may be waiting for an attribute that `at-bind` has only just written.
    observer.catchUp();
    waiting.clear();
  });
}

function inherit(path: unknown[]): unknown {
  const alike = waiting.get(path[1]) ?? [];
  const at = alike.findIndex((saved) => path.every((step, at) => step === saved.path[at]));
  return at >= 0 && alike.splice(at, 1)[0].value;
}

function pathOf(binding: Binding): unknown[] {
  const path: unknown[] = [binding.value];
  for (let scope: Scope | undefined = binding.scope; scope; scope = scope.outer) {
    if ('key' in scope) path.push(scope.key);
  }
  return path;
}
