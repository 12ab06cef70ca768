import { literals } from './identity.js';
import { isData, plainOf } from './reactive.js';

/**
 * The plain data behind reactive state, fit for `structuredClone`, `postMessage` or another
 * library. It is the same data, not a copy, but changing it wakes nobody.
 *
 * @example
 * worker.postMessage(raw(state.rows));
 */
export function raw<T>(value: T): T {
  const root = plainOf(value);
  const reached = new Set<unknown>([root]);
  for (const item of reached) {
    if (typeof item !== 'object' || !item || !isData(item)) continue;
    literals.delete(item);
    // `rows = rows.filter(…)` leaves proxies inside a plain array.
    for (const [key, field] of Object.entries(Object.getOwnPropertyDescriptors(item))) {
      const plain = plainOf(field.value);
      if (plain !== field.value) Reflect.set(item, key, plain);
      if (typeof plain === 'object') reached.add(plain);
    }
    if (item instanceof Map || item instanceof Set) {
      unwrapMembers(item);
      for (const member of [...item.entries()].flat()) reached.add(member);
    }
  }
  return root;
}

/** A key cannot be swapped in its place, so a collection that holds a proxy is filled anew. */
function unwrapMembers(collection: Map<unknown, unknown> | Set<unknown>): void {
  const entries = [...collection.entries()];
  if (entries.flat().every((member) => plainOf(member) === member)) return;
  collection.clear();
  for (const [key, member] of entries) {
    if (collection instanceof Map) collection.set(plainOf(key), plainOf(member));
    else collection.add(plainOf(member));
  }
}
