import { isEqual } from '../../kernel/queue/equal.js';
import { refuse } from '../../kernel/queue/report.js';
import { Try_ } from '../../kernel/queue/try.js';

/** A value in a form that JSON can hold. What JSON lacks is `{ $: kind, value }`. */
export type Packed = string | number | boolean | null | Packed[] | PackedObject;

/** A packed object: plain fields, or a kind and its content. */
export type PackedObject = { [key: string]: Packed };

/** Stops a value that holds itself long before the stack would. */
const MAX_DEPTH = 200;

type Entries = [string, unknown][];

/** How each kind that JSON lacks comes back. */
const REVIVERS: Record<string, (value: never) => unknown> = {
  undefined: () => undefined,
  Number,
  BigInt,
  Date: (time: string | null) => new Date(time ?? Number.NaN),
  Map: (entries: Entries) => new Map(entries),
  Set: (items: unknown[]) => new Set(items),
  Object: Object.fromEntries,
};

/** Copies a value into what JSON can hold. It reads all of it, so an effect hears deep changes. */
export function pack(value: unknown, depth = 0): Packed {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (value === undefined) return { $: 'undefined' };
  if (depth > MAX_DEPTH) refuse(`It holds itself, or is over ${MAX_DEPTH} levels deep.`);
  // By name, so that the data of another frame counts too.
  const kind: string = Object.getPrototypeOf(value)?.constructor.name ?? 'Object';
  const packItem = (item: unknown): Packed => pack(item, depth + 1);
  switch (kind) {
    case 'Number':
    case 'BigInt':
      return { $: kind, value: String(value) };
    case 'Date':
      return { $: kind, value: (value as Date).toJSON() };
    case 'Map':
    case 'Set':
      return { $: kind, value: Array.from(value as Iterable<unknown>, packItem) };
    case 'Array':
      return Array.from(value as unknown[], packItem);
    case 'Object':
      return packFields(Object.entries(value).map(([key, field]) => [key, packItem(field)]));
    default:
      return refuse(`A ${kind} cannot be stored. Use plain data, Dates, Maps and Sets.`);
  }
}

/** The packed object that has these fields. */
export function packFields(fields: [string, Packed][]): PackedObject {
  const looksLikeKind = fields.some(([key]) => key === '$');
  return looksLikeKind ? { $: 'Object', value: fields } : Object.fromEntries(fields);
}

/** The fields of what was a plain object, and `undefined` for anything else. */
export function fieldsOf(packed: Packed | undefined): Map<string, Packed> | undefined {
  if (!isPackedObject(packed)) return undefined;
  if (!('$' in packed)) return new Map(Object.entries(packed));
  return packed.$ === 'Object' ? new Map(packed.value as [string, Packed][]) : undefined;
}

/** What a packed value was: `'Array'`, `'Object'`, `'Map'`, `'Date'`, `'string'` and so on. */
export function kindOf(packed: Packed | undefined): string {
  if (Array.isArray(packed)) return 'Array';
  return isPackedObject(packed) ? String(packed.$ ?? 'Object') : typeof packed;
}

/** The items of a packed array or Set, or the `[key, value]` pairs of a packed Map. */
export function itemsOf(packed: Packed | undefined): Packed[] {
  const items = isPackedObject(packed) ? packed.value : packed;
  return Array.isArray(items) ? items : [];
}

/** Whether two packed values would be stored alike. The order of fields counts, as a list shows it. */
export function isSame(left: Packed | undefined, right: Packed | undefined): boolean {
  return isEqual(left, right, (one, other) => {
    const names = Object.keys(one);
    return isEqual(names, Object.keys(other)) ? names : undefined;
  });
}

/** The reverse of `pack`. It throws for what `pack` cannot have made. */
export function unpack(packed: unknown, depth = 0): unknown {
  if (typeof packed !== 'object' || packed === null) return packed;
  // A kind and its list of entries make three levels of one.
  if (depth > 4 * MAX_DEPTH) refuse('It is too deep.');
  if (Array.isArray(packed)) return packed.map((item) => unpack(item, depth + 1));
  const fields = Object.fromEntries(
    Object.entries(packed).map(([key, field]) => [key, unpack(field, depth + 1)]),
  );
  if (!('$' in fields)) return fields;
  const kind = fields.$;
  if (typeof kind === 'string' && Object.hasOwn(REVIVERS, kind)) {
    const [value, error] = Try_.sync(() => REVIVERS[kind](fields.value as never));
    if (!error) return value;
  }
  return refuse(`${JSON.stringify(packed).slice(0, 40)} is not a type.`);
}

function isPackedObject(packed: Packed | undefined): packed is PackedObject {
  return typeof packed === 'object' && packed !== null && !Array.isArray(packed);
}
