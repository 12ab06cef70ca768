import type { Scope } from '../../kernel/expression/scope.js';
import { observer } from '../../kernel/lifecycle/observer/observer.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { Owner } from '../../kernel/signals/owner.js';

/** Where a state was declared: the attribute's value, and the keys of the rows around it. */
type Path = [value: string, ...keysFromInside: unknown[]];

interface SavedState {
  path: Path;
  state: object;
}

/** Marks a binding's state in the owner tree, where `saveStateBelow` finds it. */
class Kept extends Owner {
  declare readonly parent: Binding;
  readonly state: object;

  constructor(binding: Binding, state: object) {
    super(binding);
    this.state = state;
  }
}

/** The state of blocks that are being drawn afresh, by the key of the nearest row. */
const saved = /* @__PURE__ */ new Map<unknown, SavedState[]>();

/** Makes a binding's state, unless the binding replaces one whose state was saved. */
export function keep(binding: Binding, make: (binding: Binding) => object): object {
  const state = (saved.size > 0 ? takeSaved(pathOf(binding)) : undefined) ?? make(binding);
  return new Kept(binding, state).state;
}

/**
 * Saves the state of the bindings below `owner`, for those that replace them in the same update.
 */
export function saveStateBelow(owner: Owner): void {
  for (const kept of owner.withDescendants()) {
    if (!(kept instanceof Kept)) continue;
    const path = pathOf(kept.parent);
    const alike = saved.get(path[1]) ?? [];
    alike.push({ path, state: kept.state });
    saved.set(path[1], alike);
  }
  enqueue(() => {
    // If `at-bind` has only just written a directive, its binding is yet to be made.
    observer.catchUp();
    saved.clear();
  });
}

function takeSaved(path: Path): object | undefined {
  const alike = saved.get(path[1]) ?? [];
  const index = alike.findIndex((other) => path.every((step, depth) => step === other.path[depth]));
  return index >= 0 ? alike.splice(index, 1)[0].state : undefined;
}

function pathOf(binding: Binding): Path {
  const path: Path = [binding.value];
  for (let scope: Scope | undefined = binding.scope; scope; scope = scope.outer) {
    if ('key' in scope) path.push(scope.key);
  }
  return path;
}
