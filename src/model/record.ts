import { refuse } from '../queue/report.js';
import { copyOf } from '../signals/copy.js';
import { Memo } from '../signals/memo.js';
import { cast, isComputed, isGroup, Related, unchecked } from './fields.js';
import { type Data, own } from './plain-data.js';

/**
 * The read-only object that a page sees. It shows the source's values with types, defaults,
 * computed fields and related records. `read` gives the source's value for a field.
 *
 * @example
 * recordOf({ count: 0 }, (name) => own({ count: '3' }, name)).count; // 3
 */
export function recordOf(fields: Data, read: (name: string) => unknown): Data {
  const record: Data = {};
  for (const [name, field] of Object.entries(fields)) {
    let memo: Memo<unknown> | undefined;
    const derive = (): unknown => (isComputed(field) ? field(record) : show(field, read(name)));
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

function show(given: unknown, value: unknown): unknown {
  const field = unchecked(given);
  if (field instanceof Related) return field.recordFor(value);
  if (value === null) return null;
  if (isGroup(field)) return recordOf(field, (name) => own(value, name));
  if (Array.isArray(field)) {
    const items = (value ?? cast(field, undefined)) as unknown[];
    return Object.freeze(items.map((item) => show(field[0], item)));
  }
  // A copy, so that nothing done to it can reach what is written back.
  const shown = copyOf(cast(field, value));
  return ArrayBuffer.isView(shown) ? shown : Object.freeze(shown);
}
