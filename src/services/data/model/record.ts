import { isPlainObject } from '../../../kernel/queue/equal.js';
import { refuse } from '../../../kernel/queue/report.js';
import { copyOf } from '../../../kernel/signals/copy.js';
import { Memo } from '../../../kernel/signals/memo.js';
import { cast, isComputed, isGroup, Related, unchecked } from './fields.js';
import { type Data, isObject, objectOf, own } from './plain-data.js';

/**
 * The key under which an item of a record's array carries the fields that its model lacks. An
 * array is written whole, so `{ ...item, count: 2 }` must bring them back.
 */
const HIDDEN = /* @__PURE__ */ Symbol('hidden fields');

/**
 * The read-only object that a page sees. It shows the source's values with types, defaults,
 * computed fields and related records. `read` gives the source's value for a field.
 */
export function recordOf(fields: Data, read: (name: string) => unknown): Data {
  return groupOf(fields, read, undefined);
}

/** `item` is the source's value for an object that is, or is inside, an item of an array. */
function groupOf(fields: Data, read: (name: string) => unknown, item: unknown): Data {
  const hidden = hiddenIn(fields, item);
  const record: Data = hidden ? { [HIDDEN]: hidden } : {};
  for (const [name, field] of Object.entries(fields)) {
    let memo: Memo<unknown> | undefined;
    const derive = (): unknown =>
      isComputed(field) ? field(record) : show(field, read(name), item !== undefined);
    Object.defineProperty(record, name, {
      enumerable: true,
      get() {
        memo ??= new Memo(undefined, derive);
        return memo.read();
      },
      set: () => refuse(`"${name}" is read-only. Change it with set(), or in a draft().`),
    });
  }
  return Object.freeze(record);
}

function show(given: unknown, value: unknown, isInArray: boolean): unknown {
  const field = unchecked(given);
  if (field instanceof Related) return field.recordFor(value);
  if (value === null) return null;
  if (isGroup(field))
    return groupOf(field, (name) => own(value, name), isInArray ? value : undefined);
  if (Array.isArray(field)) {
    const items = (value ?? cast(field, undefined)) as unknown[];
    return Object.freeze(items.map((item) => show(field[0], item, true)));
  }
  // A copy, so that nothing done to it can reach what is written back.
  const shown = copyOf(cast(field, value));
  return ArrayBuffer.isView(shown) ? shown : Object.freeze(shown);
}

/** The values that a group does not name, if there are any. */
function hiddenIn(group: Data, value: unknown): Data | undefined {
  if (!isObject(value)) return undefined;
  const names = Object.keys(value).filter((name) => !Object.hasOwn(group, name));
  return names.length > 0 ? objectOf(names, (name) => copyOf(value[name])) : undefined;
}

/**
 * Values to write, in which the items that were taken from a record have their hidden fields again.
 */
export function withHiddenFields(fields: Data, values: Data): Data {
  const hidden: Data | undefined = Reflect.get(values, HIDDEN);
  const entries = Object.entries({ ...hidden, ...values });
  return Object.fromEntries(
    entries.map(([name, value]) => [name, reveal(own(fields, name), value)]),
  );
}

function reveal(given: unknown, value: unknown): unknown {
  const field = unchecked(given);
  if (Array.isArray(field) && Array.isArray(value))
    return value.map((item) => reveal(field[0], item));
  return isGroup(field) && isPlainObject(value) ? withHiddenFields(field, value) : value;
}
