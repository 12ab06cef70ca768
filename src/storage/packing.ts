import { refuse } from '../queue/report.js';
import { Try_ } from '../queue/try.js';

/** Stops a value that holds itself long before the stack would. */
const MOST_DEPTH = 200;

type Entries = [string, unknown][];

/** How each kind that JSON lacks comes back from `{ "$": kind, "value": … }`. */
const REVIVERS: Record<string, (value: never) => unknown> = {
  undefined: () => undefined,
  Number,
  BigInt,
  Date: (time: string | null) => new Date(time ?? Number.NaN),
  Map: (entries: Entries) => new Map(entries),
  Set: (items: unknown[]) => new Set(items),
  Object: Object.fromEntries,
};

/** Turns a value into what JSON can hold. It reads all of it, so an effect hears deep changes. */
export function pack(value: unknown, depth = 0): unknown {
  if (depth > MOST_DEPTH) refuse(`It holds itself, or is over ${MOST_DEPTH} levels deep.`);
  if (value === undefined) return { $: 'undefined' };
  if (value === null) return value;
  // By name, so that the data of another frame counts too.
  const kind: string = Object.getPrototypeOf(value)?.constructor.name ?? 'Object';
  const tagged = (content: unknown): unknown => ({ $: kind, value: content });
  const items = (list: unknown): unknown[] =>
    Array.from(list as unknown[], (item) => pack(item, depth + 1));
  switch (kind) {
    case 'String':
    case 'Boolean':
      return value;
    case 'Number':
      return Number.isFinite(value) ? value : tagged(`${value}`);
    case 'BigInt':
      return tagged(`${value}`);
    case 'Date':
      return tagged((value as Date).toJSON());
    case 'Map':
    case 'Set':
      return tagged(items(value));
    case 'Array':
      return items(value);
    case 'Object': {
      const entries = Object.entries(value).map(([key, field]) => [key, pack(field, depth + 1)]);
      return '$' in (value as object) ? tagged(entries) : Object.fromEntries(entries);
    }
  }
  refuse(`A ${kind} cannot be stored. Use plain data, Dates, Maps and Sets.`);
}

/** The reverse of `pack`. */
export function unpack(packed: unknown, depth = 0): unknown {
  if (typeof packed !== 'object' || !packed) return packed;
  // A tag and its list of entries make three levels of one.
  if (depth > 4 * MOST_DEPTH) refuse('It is too deep.');
  if (Array.isArray(packed)) return packed.map((item) => unpack(item, depth + 1));
  const fields = Object.fromEntries(
    Object.entries(packed).map(([key, field]) => [key, unpack(field, depth + 1)]),
  );
  if (!('$' in fields)) return fields;
  const kind = fields.$;
  const isKnown = typeof kind === 'string' && Object.hasOwn(REVIVERS, kind);
  const [value, error] = Try_.sync(() => isKnown && REVIVERS[kind](fields.value as never));
  return isKnown && !error
    ? value
    : refuse(`${JSON.stringify(packed).slice(0, 40)} is not a type.`);
}
