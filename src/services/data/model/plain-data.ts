import { plainOf } from '../../../kernel/signals/reactive.js';

/** The values of a record, or the fields that describe them. */
export type Data = Record<string, unknown>;

/** Whether a value has named fields, as opposed to a primitive, an array or a Date. */
export function isObject(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !(value instanceof Date);
}

/** Whether a value is an object of no class, in this frame or another. */
export function isPlainObject(value: unknown): value is Data {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A field of an object, but never one that it inherits. */
export function own(object: unknown, name: string): unknown {
  if (!isObject(object)) return undefined;
  // Read first, so that an effect also hears of a field that is added later.
  const value = object[name];
  return Object.hasOwn(object, name) ? value : undefined;
}

/** Sets a field, also one called `__proto__`, for which assigning would change the prototype. */
export function setOwn(object: object, name: string, value: unknown): void {
  const rights = { writable: true, enumerable: true, configurable: true };
  if (name === '__proto__') Object.defineProperty(object, name, { value, ...rights });
  else Reflect.set(object, name, value);
}

/** The names of the fields of several objects, each once. */
export function namesIn(...objects: Data[]): string[] {
  return [...new Set(objects.flatMap(Object.keys))];
}

/** An object with a field for each name, but for those whose value is `undefined`. */
export function objectOf(names: string[], valueFor: (name: string) => unknown): Data {
  const fields = names.map((name) => [name, valueFor(name)]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** Whether two values hold the same data. The order of an object's fields does not count. */
export function isSame(one: unknown, other: unknown): boolean {
  return compare(one, other, namesIn);
}

/** Whether `part` is the same as `whole`, except that its objects may leave fields out. */
export function isPartOf(part: unknown, whole: unknown): boolean {
  return compare(part, whole, Object.keys);
}

function compare(
  one: unknown,
  other: unknown,
  namesToCompare: (one: Data, other: Data) => string[],
  ancestors: unknown[] = [],
): boolean {
  if (Object.is(plainOf(one), plainOf(other))) return true;
  // Data that holds itself is being compared further up.
  if (ancestors.includes(one)) return true;
  const matches = (a: unknown, b: unknown): boolean =>
    compare(a, b, namesToCompare, [...ancestors, one]);

  if (one instanceof Date && other instanceof Date) return matches(one.getTime(), other.getTime());
  if (one instanceof Set && other instanceof Set) return matches([...one], [...other]);
  if (one instanceof Map && other instanceof Map) return matches([...one], [...other]);
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, at) => matches(item, other[at]));
  if (!isPlainObject(one) || !isPlainObject(other)) return false;
  return namesToCompare(one, other).every((name) => matches(own(one, name), own(other, name)));
}
