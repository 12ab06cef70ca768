import { raw } from './raw.js';
import { isData } from './reactive.js';

/**
 * Whether a value is a plain object, an array, a Map or a Set.
 *
 * @example
 * isPlain({ cups: 2 }) && !isPlain(new Date());
 */
export function isPlain(value: unknown): value is object {
  return typeof value === 'object' && value !== null && isData(value);
}

/**
 * A deep copy of plain data. Getters, methods and instances of classes are shared.
 *
 * @example
 * const own = copyOf(options.state);
 */
export function copyOf<T>(value: T): T {
  if (!isPlain(value)) return value;
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (Symbol.iterator in value) return structuredClone(raw(value));
  // By descriptors, so that a getter stays one.
  const fields: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(value);
  for (const field of Object.values(fields)) {
    if (field.value) field.value = copyOf(field.value);
  }
  return Object.defineProperties({}, fields) as T;
}
