import type { Entry } from './entry.js';
import { MemoryList } from './memory-list.js';
import { ALL, type ListSignal, listKeyOf, type RecordSupply, SourceList } from './source-list.js';

/** The lists of one model, by their parameters. */
export class Lists {
  readonly #records: RecordSupply;
  readonly #lists = new Map<string, SourceList | MemoryList>();

  constructor(records: RecordSupply) {
    this.#records = records;
  }

  /** The signal of a list. Making one asks nobody. */
  signalOf(params: unknown, key = listKeyOf(params)): ListSignal {
    let list = this.#lists.get(key);
    if (!list) {
      const find = (): ListSignal => this.signalOf(params, key);
      list = this.#records.options.source
        ? new SourceList(this.#records, key, params, find)
        : new MemoryList(this.#records, params, find);
      this.#lists.set(key, list);
    }
    return list.signal;
  }

  /** Has each list take note of a record of which there is news. */
  follow(entry: Entry): void {
    for (const list of this.#lists.values()) list.follow(entry);
  }

  /** Loads again the lists with parameters, since only the source knows what those match. */
  expireFiltered(): void {
    for (const [key, list] of this.#lists) {
      if (key !== ALL) list.signal.expire();
    }
  }

  /** Loads again the lists in use. The others are freed, unless `keepLists`. */
  clear({ keepLists, keepRows }: { keepLists: boolean; keepRows: boolean }): void {
    for (const [key, list] of this.#lists) {
      if (!keepLists && !list.signal.isInUse) this.#lists.delete(key);
      if (!keepRows) list.forget();
      list.signal.expire();
    }
  }

  /** Whether a record is in a list that is in use. */
  shows(entry: Entry): boolean {
    return [...this.#lists.values()].some((list) => list.has(entry) && list.signal.isInUse);
  }

  /** Waits for the lists that are loading. */
  async settled(): Promise<void> {
    await Promise.all(Array.from(this.#lists.values(), (list) => list.signal.settled()));
  }

  /** Has the lists give a record afresh, if any can. Throws if one that holds it fails. */
  async reloadThoseWith(entry: Entry): Promise<void> {
    await this.settled();
    if (entry.known.isWhole) return;
    const holders = [...this.#lists.values()].filter((list) => list.has(entry));
    await Promise.all(holders.map((list) => list.signal.loaded(true)));
  }
}
