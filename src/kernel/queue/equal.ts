type Fields = Record<string, unknown>;

/** Gives the names at which two objects must be equal, or `undefined` if they cannot be. */
type NamesRule = (one: Fields, other: Fields) => string[] | undefined;

/** Whether a value is an object of no class, in this frame or another. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Whether two values hold the same data: arrays, plain objects, Dates, Maps and Sets by their
 * content, and all else by identity. Unless `namesOf` says more, fields may stand in any order.
 */
export function isEqual(left: unknown, right: unknown, namesOf: NamesRule = namesOfBoth): boolean {
  const ancestors: unknown[] = [];

  function compare(one: unknown, other: unknown): boolean {
    // Data that holds itself is being compared further up.
    if (one === other || Object.is(one, other) || ancestors.includes(one)) return true;
    ancestors.push(one);
    const result = compareContents(one, other);
    ancestors.pop();
    return result;
  }

  function compareContents(one: unknown, other: unknown): boolean {
    if (Array.isArray(one) && Array.isArray(other))
      return one.length === other.length && [...one].every((item, at) => compare(item, other[at]));
    if (one instanceof Date && other instanceof Date) return Object.is(+one, +other);
    if (one instanceof Set && other instanceof Set) return compare([...one], [...other]);
    if (one instanceof Map && other instanceof Map) return compare([...one], [...other]);
    if (!isPlainObject(one) || !isPlainObject(other)) return false;
    const isEqualAt = (name: string): boolean =>
      compare(ownField(one, name), ownField(other, name));
    return namesOf(one, other)?.every(isEqualAt) ?? false;
  }

  return compare(left, right);
}

/** A field of an object, but never one that it inherits. */
export function ownField(object: Fields, name: string): unknown {
  // Read first, so that an effect also hears of a field that is added later.
  const value = object[name];
  return Object.hasOwn(object, name) ? value : undefined;
}

function namesOfBoth(one: Fields, other: Fields): string[] {
  return [...new Set([...Object.keys(one), ...Object.keys(other)])];
}
