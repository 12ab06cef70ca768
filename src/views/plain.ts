import { isData } from '../signals/reactive.js';

/** A deep copy of plain data, so that no two instances share a default. */
export function copyOf<T>(value: T): T {
  if (!isPlain(value)) return value;
  if (Array.isArray(value)) return value.map(copyOf) as T;
  if (Symbol.iterator in value) return structuredClone(value);
  // By descriptors, so that a getter stays one.
  const fields = Object.getOwnPropertyDescriptors(value as object);
  for (const field of Object.values(fields)) if (field.value) field.value = copyOf(field.value);
  return Object.defineProperties({}, fields) as T;
}

/** Whether a value is a plain object, an array, a Map or a Set. */
export function isPlain(value: unknown): value is object {
  return typeof value === 'object' && !!value && isData(value);
}
