import { isPlainObject } from '../../../kernel/queue/equal.js';
import { refuse } from '../../../kernel/queue/report.js';
import { type Data, isObject, namesIn, objectOf, own } from './plain-data.js';

/** A pattern, or a function that gives `true` for a good value, and else `false` or a message. */
export type Check<Value> = RegExp | ((value: Value, record: Data) => unknown);

/** A field with a check. */
export class Checked<Field = unknown> {
  readonly field: Field;
  readonly #check: Check<never>;
  readonly #message: string;

  constructor(field: Field, check: Check<never>, message: string) {
    this.field = field;
    this.#check = check;
    this.#message = message;
  }

  /** The message for a value that fails the check. @internal */
  errorFor(value: unknown, record: Data): string | undefined {
    const check = this.#check;
    // `search` ignores `lastIndex`, which would make a global pattern fail every other time.
    const result =
      check instanceof RegExp ? `${value ?? ''}`.search(check) >= 0 : check(value as never, record);
    if (typeof result === 'string') return result || this.#message;
    return result ? undefined : this.#message;
  }
}

/** What a field needs of the model whose records it holds. */
export abstract class Related<Other = unknown> {
  abstract get(id?: string | number): { readonly value: Other | undefined };
  abstract sync(id: string | number, patch: object): void;
  /** Converts an id to the type that the model's ids have. @internal */
  abstract castId(id: unknown): unknown;
  /** Takes a record that came inside another, whose request was made at `time`. @internal */
  abstract takeEmbedded(values: Data, time: number): void;
  /** The record for a field's value, which is an id or an embedded record. @internal */
  abstract recordFor(value: unknown): unknown;
}

/** The constructors that stand for a type, each with its default. */
const TYPES = /* @__PURE__ */ new Map<unknown, unknown>([
  [String, ''],
  [Number, 0],
  [Boolean, false],
  [Date, null],
]);

/** How databases and forms spell `false`. */
const FALSE_TEXT = /^(0|false|)$/i;

/** Whether a field is worked out from the others. */
export function isComputed(field: unknown): field is (record: Data) => unknown {
  return typeof field === 'function' && !TYPES.has(field);
}

/** A field without its check, if it has one. */
export function unchecked(field: unknown): unknown {
  return field instanceof Checked ? field.field : field;
}

/**
 * Whether a field is an object that names fields of its own. `{}` names none, and takes any data.
 */
export function isGroup(field: unknown): field is Data {
  return isPlainObject(field) && Object.keys(field).length > 0;
}

/** Whether `value` updates its field name by name, and does not replace it. */
export function mergesInto(given: unknown, value: unknown): value is Data {
  const field = unchecked(given);
  return isGroup(field) ? isObject(value) : isPlainObject(field) && isPlainObject(value);
}

/** The field that a group has under a name, if any. */
export function fieldIn(group: unknown, name: string): unknown {
  return own(unchecked(group), name);
}

/**
 * Gives a value the type of its field, and defaults for what it lacks. Related records become ids.
 */
export function cast(given: unknown, value: unknown): unknown {
  const field = unchecked(given);
  if (value === null) return null;
  if (field instanceof Related) return castRelated(field, value);
  if (Array.isArray(field)) return castItems(field, value);
  if (isGroup(field)) return castGroup(field, value);
  if (value === undefined) return TYPES.has(field) ? TYPES.get(field) : field;

  const type = TYPES.has(field) ? field : field?.constructor;
  if (type === String) return String(value);
  if (type === Number) return Number(value);
  if (type === Boolean) return typeof value === 'string' ? !FALSE_TEXT.test(value) : Boolean(value);
  if (type === Date) return value === '' ? null : new Date(value as string);
  return value;
}

/** `cast` for a record or a nested object. Fields that the model does not name stay as they are. */
export function castGroup(fields: Data, value: unknown = {}): Data {
  // PHP writes an empty object as `[]`.
  if (Array.isArray(value) && value.length === 0) return castGroup(fields);
  if (!isObject(value)) refuse(`${JSON.stringify(value)} is not an object.`);
  return objectOf(namesIn(fields, value), (name) => {
    const field = own(fields, name);
    return isComputed(field) ? undefined : cast(field, own(value, name));
  });
}

function castItems(field: unknown[], value: unknown): unknown[] {
  const [item] = field;
  if (value === undefined) {
    const namesOnlyAType = TYPES.has(item) || item instanceof Related || item instanceof Checked;
    return namesOnlyAType ? [] : field.map((each) => cast(each, undefined));
  }
  if (!Array.isArray(value)) refuse(`${JSON.stringify(value)} is not an array.`);
  return value.map((each) => cast(item, each));
}

function castRelated(model: Related, value: unknown): unknown {
  const id = isObject(value) ? value.id : value;
  // An empty text is what a `<select>` gives for "nobody".
  return id === undefined || id === '' ? null : model.castId(id);
}

/** Whether a value has all that its field names, at any depth, so that it needs no default. */
export function hasEveryField(given: unknown, value: unknown): boolean {
  const field = unchecked(given);
  if (isComputed(field) || value === null) return true;
  if (Array.isArray(field) && Array.isArray(value))
    return value.every((item) => hasEveryField(field[0], item));
  if (isGroup(field))
    return Object.keys(field).every((name) => hasEveryField(field[name], own(value, name)));
  return value !== undefined;
}

/** Hands each record that is embedded in `value` to its own model. */
export function shareEmbedded(given: unknown, value: unknown, time: number): void {
  const field = unchecked(given);
  if (field instanceof Related) {
    if (isObject(value)) field.takeEmbedded(value, time);
  } else if (Array.isArray(field) && Array.isArray(value)) {
    for (const item of value) shareEmbedded(field[0], item, time);
  } else if (isGroup(field)) {
    for (const name of Object.keys(field)) shareEmbedded(field[name], own(value, name), time);
  }
}
