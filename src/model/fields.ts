import { refuse } from '../queue/report.js';
import { Memo } from '../signals/memo.js';

/** The values of a record, or the fields that describe them. */
export type Data = Record<string, unknown>;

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

  /** @internal */
  faultOf(value: unknown, record: Data): string | undefined {
    const check = this.#check;
    // `search` ignores `lastIndex`, which would make a global pattern fail every other time.
    const verdict =
      check instanceof RegExp ? `${value ?? ''}`.search(check) >= 0 : check(value as never, record);
    if (typeof verdict === 'string') return verdict || this.#message;
    return verdict ? undefined : this.#message;
  }
}

/** What a field needs of another model. The data holds only the id. */
export abstract class Related<Other = unknown> {
  abstract get(id?: string | number): { readonly value: Other | undefined };
  abstract sync(id: string | number, patch: object): void;
}

/** The constructors that stand for a type, each with its default. */
const TYPES = /* @__PURE__ */ new Map<unknown, unknown>([
  [String, ''],
  [Number, 0],
  [Boolean, false],
  [Date, null],
]);

const isGroup = (value: unknown): value is Data =>
  typeof value === 'object' && !!value && !(value instanceof Date);

/** Whether a field is worked out from the others. */
export const isComputed = (field: unknown): boolean =>
  typeof field === 'function' && !TYPES.has(field);

const bare = (field: unknown): unknown => (field instanceof Checked ? field.field : field);

/**
 * Gives `value` the type of its field. What it lacks comes from `base`, or else from the defaults.
 * With `isTrusted`, a whole record in place of an id goes to its own model.
 */
export function cast(given: unknown, value: unknown, base?: unknown, isTrusted?: boolean): unknown {
  const field = bare(given);
  if (value === undefined && base !== undefined) return base;
  if (value === null) return null;
  if (field instanceof Related) {
    if (!isGroup(value)) return value ?? null;
    if (isTrusted) field.sync(value.id as string, value);
    return value.id;
  }
  if (Array.isArray(field)) {
    const [item] = field;
    const isType = TYPES.has(item) || item instanceof Related || item instanceof Checked;
    const items = value ?? (isType ? [] : field.map(() => undefined));
    if (!Array.isArray(items)) refuse(`${JSON.stringify(value)} is not an array.`);
    return items.map((each, at) => cast(value ? item : field[at], each, undefined, isTrusted));
  }
  if (isGroup(field)) {
    if (value !== undefined && !isGroup(value))
      refuse(`${JSON.stringify(value)} is not an object.`);
    // Fields that the model does not know stay, so that writing a record back loses none.
    const data: Data = { ...(base as Data), ...value };
    for (const name in field) {
      if (isComputed(field[name])) delete data[name];
      else data[name] = cast(field[name], value?.[name], (base as Data)?.[name], isTrusted);
    }
    return data;
  }
  if (value === undefined) return TYPES.has(field) ? TYPES.get(field) : field;
  const type = TYPES.has(field) ? field : (field as object | undefined)?.constructor;
  if (type === Date) return value === '' ? null : new Date(value as string);
  return TYPES.has(type) ? (type as (value: unknown) => unknown)(value) : value;
}

/** The message for each value that fails its check, by path: `title`, `address.city`, `tags.0`. */
export function faultsIn(
  field: unknown,
  value: unknown,
  record: Data,
  path = '',
): [string, string][] {
  if (field instanceof Checked) {
    const fault = field.faultOf(value, record);
    return fault ? [[path, fault]] : faultsIn(field.field, value, record, path);
  }
  if (Number.isNaN(value instanceof Date ? +value : value)) return [[path, 'This is not valid.']];
  if (!isGroup(field) || !isGroup(value) || field instanceof Related) return [];
  return Object.keys(value).flatMap((name) =>
    faultsIn(
      field[Array.isArray(field) ? 0 : name],
      value[name],
      record,
      path ? `${path}.${name}` : name,
    ),
  );
}

/** A read-only object that shows what `read` gives, with computed fields and related records. */
export function recordOf(fields: Data, read: () => Data): Data {
  const record: Data = {};
  for (const [name, field] of Object.entries(fields)) {
    let memo: Memo<unknown> | undefined;
    const derive = (): unknown =>
      isComputed(field)
        ? (field as (record: Data) => unknown)(record)
        : shown(bare(field), read()[name]);
    Object.defineProperty(record, name, {
      enumerable: true,
      get: () => (memo ??= new Memo(undefined, derive)).read(),
      set: () => refuse(`"${name}" is read-only. Change it with set(), or in a draft().`),
    });
  }
  return Object.freeze(record);
}

function shown(field: unknown, value: unknown): unknown {
  if (value === null) return field instanceof Related ? undefined : value;
  if (field instanceof Related) return field.get(value as string).value;
  if (Array.isArray(value))
    return Object.freeze(value.map((item) => shown(bare((field as unknown[])?.[0]), item)));
  // A field that is `{}` or `null` describes nothing, and takes any data.
  const isDescribed = isGroup(field) && Object.keys(field).length;
  return isDescribed ? recordOf(field, () => value as Data) : Object.freeze(value);
}
