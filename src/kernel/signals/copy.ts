import { isData, plainOf } from './reactive.js';

const ORDINARY_FIELD = { writable: true, enumerable: true, configurable: true };

/** Whether a value is a plain object, an array, a Map or a Set. */
export function isPlain(value: unknown): value is object {
  return typeof value === 'object' && value !== null && isData(value);
}

/**
 * A deep copy that is neither reactive nor frozen. Instances of other classes, such as a File, are
 * shared. `asDeclared` is for a default that an author wrote: its getters stay getters, and what
 * is frozen is shared.
 */
export function copyOf<T>(value: T, options?: { asDeclared?: boolean }): T;
export function copyOf(value: unknown, { asDeclared = false } = {}): unknown {
  const copies = new Map<unknown, unknown>();

  function copy(given: unknown): unknown {
    const original = plainOf(given);
    if (typeof original !== 'object' || original === null) return original;
    if (asDeclared && !isData(original)) return original;
    if (copies.has(original)) return copies.get(original);
    if (original instanceof Date) return new Date(original);
    if (original instanceof Set) return new Set(Array.from(original, copy));
    if (original instanceof Map) {
      return new Map(Array.from(original, ([key, item]) => [key, copy(item)]));
    }
    if (Array.isArray(original)) return copyFields(original, []);
    // By the length of the chain, so that an object of another frame is plain too.
    const prototype = Object.getPrototypeOf(original);
    const isInstance = prototype !== null && Object.getPrototypeOf(prototype) !== null;
    return isInstance ? original : copyFields(original, {});
  }

  function copyFields(original: object, result: object): object {
    copies.set(original, result);
    for (const name of Object.keys(original)) {
      const declared = asDeclared ? Object.getOwnPropertyDescriptor(original, name) : undefined;
      const field =
        declared && !('value' in declared)
          ? declared
          : { value: copy(Reflect.get(original, name)), ...ORDINARY_FIELD };
      // Assigning to a field called `__proto__` would change the prototype.
      Object.defineProperty(result, name, field);
    }
    return result;
  }

  return copy(value);
}
