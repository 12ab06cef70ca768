import { isEqual, ownField } from '../../../kernel/queue/equal.js';

/** The values of a record, or the fields that describe them. */
export type Data = Record<string, unknown>;

/** Whether a value has named fields, as opposed to a primitive, an array or a Date. */
export function isObject(value: unknown): value is Data {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !(value instanceof Date);
}

/** A field of an object, but never one that it inherits. */
export function own(object: unknown, name: string): unknown {
  return isObject(object) ? ownField(object, name) : undefined;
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

/** Whether `part` is the same as `whole`, except that its objects may leave fields out. */
export function isPartOf(part: unknown, whole: unknown): boolean {
  return isEqual(part, whole, Object.keys);
}
