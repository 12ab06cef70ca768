import { plainOf } from '../../kernel/signals/reactive.js';

/**
 * A copy with no reactive proxy at any depth, since `postMessage` refuses those. It also looks inside
 * what `raw` must leave alone: frozen objects, instances of classes, and the results of getters.
 */
export function sendable(value: unknown, copies: Map<object, object> = new Map()): unknown {
  const plain = plainOf(value);
  if (typeof plain !== 'object' || plain === null) return plain;
  const known = copies.get(plain);
  if (known) return known;
  const copyOf = (item: unknown): unknown => sendable(item, copies);

  if (plain instanceof Map) {
    const map = new Map<unknown, unknown>();
    copies.set(plain, map);
    for (const [key, item] of plain) map.set(copyOf(key), copyOf(item));
    return map;
  }
  if (plain instanceof Set) {
    const set = new Set<unknown>();
    copies.set(plain, set);
    for (const item of plain) set.add(copyOf(item));
    return set;
  }
  // Dates, buffers, files and the browser's other objects hold no state of the page.
  const isOrdinary = Object.prototype.toString.call(plain) === '[object Object]';
  if (!isOrdinary && !Array.isArray(plain)) return plain;
  const copy = Array.isArray(plain) ? new Array(plain.length) : Object.create(null);
  copies.set(plain, copy);
  for (const [key, field] of Object.entries(plain)) copy[key] = copyOf(field);
  return copy;
}
