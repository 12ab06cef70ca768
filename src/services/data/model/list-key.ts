import { isObject, isPlainObject } from './plain-data.js';

/** The key of the list that has no parameters. */
export const ALL = '{}';

/** A text that is the same for equal parameters, whatever the order of their names. */
export function listKeyOf(params: unknown): string {
  return JSON.stringify(params ?? {}, spellOut);
}

/** Sorts the names of objects, and spells out what JSON would lose. */
function spellOut(_name: string, value: unknown): unknown {
  if (typeof value === 'bigint' || value instanceof RegExp) return { $: String(value) };
  if (!isObject(value)) return value;
  if (!isPlainObject(value) && Symbol.iterator in value)
    return { $: Array.from(value as Iterable<unknown>) };
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
