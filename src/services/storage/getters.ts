import { isPlain } from '../../kernel/signals/copy.js';
import { plainOf } from '../../kernel/signals/reactive.js';
import { fieldsOf, isSame, itemsOf, kindOf, type Packed, packFields } from './packing.js';
import { contentsOf } from './page-data.js';

/**
 * The fields of an object that have a getter. Those of a frozen one, such as a model's record,
 * stand for data.
 */
export function accessorsOf(value: unknown): Map<string, PropertyDescriptor> {
  const plain = plainOf(value);
  const fields = isPlain(plain) ? Object.entries(Object.getOwnPropertyDescriptors(plain)) : [];
  return new Map(fields.filter(([, field]) => field.get && field.enumerable));
}

/** Whether a value has a getter, at any depth. */
export function hasGetters(value: unknown): boolean {
  const plain = plainOf(value);
  if (!isPlain(plain)) return false;
  return (
    (!Array.isArray(plain) && accessorsOf(plain).size > 0) || contentsOf(plain).some(hasGetters)
  );
}

/**
 * Whether two packed values are the same, but for what the getters of `live` work out. That may
 * rest on the clock or the tab, and two tabs would then answer each other's writes for ever.
 */
export function isSameData(left: Packed, right: Packed, live: unknown): boolean {
  return isSame(left, right) || isSame(withoutGetters(left, live), withoutGetters(right, live));
}

function withoutGetters(packed: Packed, value: unknown): Packed {
  const live = plainOf(value);
  if (!isPlain(live) || typeof packed !== 'object') return packed;
  const fields = fieldsOf(packed);
  if (fields) {
    const kept = [...fields].flatMap(([key, field]): [string, Packed][] => {
      const declared = Object.getOwnPropertyDescriptor(live, key);
      return declared?.get && !declared.set ? [] : [[key, withoutGetters(field, declared?.value)]];
    });
    return packFields(kept);
  }
  if (!(Symbol.iterator in live) || !['Array', 'Map', 'Set'].includes(kindOf(packed)))
    return packed;
  const items = [...(live as Iterable<unknown>)];
  return [kindOf(packed), itemsOf(packed).map((item, at) => withoutGetters(item, items[at]))];
}
