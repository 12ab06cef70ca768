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
    // `rows = rows.filter(…)` leaves proxies inside a plain array.
    for (const [key, field] of Object.entries(Object.getOwnPropertyDescriptors(item))) {
      const plain = plainOf(field.value);
      if (plain !== field.value) Reflect.set(item, key, plain);
      if (typeof plain === 'object') reached.add(plain);
    }
    if (item instanceof Map || item instanceof Set) {
      for (const member of item.values()) reached.add(plainOf(member));
    }
  }
  return root;
}
