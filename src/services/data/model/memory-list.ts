import { isEqual } from '../../../kernel/queue/equal.js';
import type { Entry } from './entry.js';
import { cast, fieldIn, Related, unchecked } from './fields.js';
import { ModelSignal } from './model-signal.js';
import { type Data, own } from './plain-data.js';
import type { ListSignal, RecordSupply } from './source-list.js';

/** A list of a model with no source: the records that have the values in `params`. */
export class MemoryList {
  readonly signal: ListSignal;
  readonly #records: RecordSupply;
  readonly #wanted: [name: string, value: unknown][];
  /** The outcome of the last search. It is dropped when a record joins or leaves. */
  #found: { members: Set<Entry>; array: readonly Data[] } | undefined;

  constructor(records: RecordSupply, params: unknown, find: () => ListSignal) {
    this.#records = records;
    this.#wanted = Object.entries(params ?? {}).filter(([, value]) => value !== undefined);
    this.signal = new ModelSignal({
      read: () => this.#read(),
      hasValue: () => true,
      needsLoad: () => false,
      ask() {},
      take() {},
      restore: async () => false,
      find,
    });
  }

  has(entry: Entry): boolean {
    return this.#found?.members.has(entry) ?? false;
  }

  /** Takes note of a record of which there is news. */
  follow(entry: Entry): void {
    if (this.has(entry) !== this.#matches(entry)) this.forget();
    else if (this.has(entry)) this.signal.publish();
  }

  /** Searches again at the next read. */
  forget(): void {
    this.#found = undefined;
    this.signal.publish();
  }

  #read(): readonly Data[] {
    if (!this.#found) {
      const members = this.#records.entries().filter((entry) => this.#matches(entry));
      const array = Object.freeze(members.map((entry) => entry.record));
      this.#found = { members: new Set(members), array };
    }
    return this.#found.array;
  }

  #matches({ known }: Entry): boolean {
    if (!known.exists) return false;
    return this.#wanted.every(([name, wanted]) => {
      const field = unchecked(fieldIn(this.#records.options.fields, name));
      const value = cast(field, own(known.values, name));
      return isEqual(value, field instanceof Related ? cast(field, wanted) : wanted);
    });
  }
}
