import { observer } from '../../kernel/lifecycle/observer/observer.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { Owner } from '../../kernel/signals/owner.js';
import { pathOf } from './same-block.js';

/** Marks a binding's state in the owner tree, where `saveStateBelow` finds it. */
class Kept extends Owner {
  declare readonly parent: Binding;
  readonly state: object;

  constructor(binding: Binding, state: object) {
    super(binding);
    this.state = state;
  }
}

/** The state of blocks that are being drawn afresh, by where it was declared. */
const saved = /* @__PURE__ */ new Map<string, object[]>();

/** Makes a binding's state, unless the binding replaces one whose state was saved. */
export function keep(binding: Binding, make: (binding: Binding) => object): object {
  const alike = saved.size > 0 ? saved.get(pathOf(binding, binding.value)) : undefined;
  const state = alike?.shift() ?? make(binding);
  return new Kept(binding, state).state;
}

/**
 * Saves the state of the bindings below `owner`, for those that replace them in the same update.
 */
export function saveStateBelow(owner: Owner): void {
  for (const kept of owner.withDescendants()) {
    if (!(kept instanceof Kept)) continue;
    const path = pathOf(kept.parent, kept.parent.value);
    const alike = saved.get(path) ?? [];
    alike.push(kept.state);
    saved.set(path, alike);
  }
  enqueue(() => {
    // If `at-bind` has only just written a directive, its binding is yet to be made.
    observer.catchUp();
    saved.clear();
  });
}
