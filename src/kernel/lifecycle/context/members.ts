import { Binding } from '../registry/binding.js';

/**
 * Adds members to the context of every Lifecycle, directive and `$name`. The context is the binding
 * itself, so that connecting an element makes no object for it. A member is worked out when it is
 * read, and so can be destructured.
 */
export function addContextMembers(members: Record<string, (binding: Binding) => unknown>): void {
  for (const [name, make] of Object.entries(members)) {
    if (name in Binding.prototype) continue;
    Object.defineProperty(Binding.prototype, name, {
      get(this: Binding): unknown {
        return make(this);
      },
    });
  }
}
