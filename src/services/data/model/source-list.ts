import { isPlainObject } from '../../../kernel/queue/equal.js';
import { refuse } from '../../../kernel/queue/report.js';
import type { Entry } from './entry.js';
import { LONG_AGO, type News } from './facts.js';
import { ModelSignal } from './model-signal.js';
import type { Id, ModelOptions } from './model-types.js';
import type { Offline } from './offline.js';
import { type Data, isObject } from './plain-data.js';

/** What a list needs of its model's records. */
export interface RecordSupply {
  readonly options: ModelOptions<Data, unknown>;
  readonly offline: Offline | undefined;
  entries(): Entry[];
  entry(id: Id | undefined): Entry;
  learn(entry: Entry, values: Data | null, news: News): void;
  restore(entry: Entry): Promise<boolean>;
}

/** The signal of a list. */
export type ListSignal = ModelSignal<readonly Data[]>;

/**
 * A list that the source gives. Its array is only built when somebody reads it, so a push costs
 * the same however long the list is.
 */
export class SourceList {
  readonly signal: ListSignal;
  readonly #records: RecordSupply;
  readonly #key: string;
  #members: Set<Entry> | undefined;
  #array: readonly Data[] | undefined;
  /** When the reply that is shown was asked for. */
  #askedAt = LONG_AGO;

  constructor(records: RecordSupply, key: string, params: unknown, find: () => ListSignal) {
    this.#records = records;
    this.#key = key;
    this.signal = new ModelSignal({
      read: () => this.#read(),
      hasValue: () => this.#members !== undefined,
      needsLoad: () => true,
      ask: () => records.options.source?.list?.(params),
      take: (reply, askedAt) => this.#take(reply, askedAt),
      restore: () => this.#restore(),
      find,
    });
  }

  has(entry: Entry): boolean {
    return this.#members?.has(entry) ?? false;
  }

  /** Adds or removes a record of which there is news. */
  follow(entry: Entry): void {
    const members = this.#members;
    if (!members) return;
    if (members.has(entry) && !entry.known.exists) members.delete(entry);
    else if (!members.has(entry) && this.#isNewcomer(entry)) members.add(entry);
    else return;
    this.#publish();
  }

  /** Empties the list until it is loaded again. */
  forget(): void {
    this.#members = undefined;
    this.#publish();
  }

  /** Only the source knows what its filters match, but the list without any has every record. */
  #isNewcomer(entry: Entry): boolean {
    return this.#key === ALL && entry.known.exists && entry.announcedAt > this.#askedAt;
  }

  #read(): readonly Data[] {
    this.#array ??= Object.freeze(Array.from(this.#members ?? [], (entry) => entry.record));
    return this.#array;
  }

  #take(rows: unknown, askedAt: number): void {
    const { name, source } = this.#records.options;
    if (!Array.isArray(rows) || !rows.every(hasId))
      refuse(`source.list of ${name} must give an array of records with ids.`);
    const news: News = { origin: source?.get ? 'summary' : 'row', time: askedAt };
    const listed = rows.map((row) => {
      const entry = this.#records.entry(row.id);
      this.#records.learn(entry, row, news);
      return entry;
    });
    if (askedAt > this.#askedAt) this.#show(listed, askedAt);
  }

  async #restore(): Promise<boolean> {
    const records = this.#records;
    if (!records.offline) return false;
    if (this.#members) return true;
    const ids = await records.offline.readList(this.#key);
    if (!ids) return false;
    const listed = ids.map((id) => records.entry(id));
    await Promise.all(listed.map((entry) => records.restore(entry)));
    if (!this.#members) this.#show(listed, LONG_AGO);
    return true;
  }

  #show(listed: Entry[], askedAt: number): void {
    this.#askedAt = askedAt;
    const newcomers = this.#records.entries().filter((entry) => this.#isNewcomer(entry));
    newcomers.sort((one, other) => one.announcedAt - other.announcedAt);
    this.#members = new Set([...listed.filter((entry) => entry.known.exists), ...newcomers]);
    this.#publish();
  }

  #publish(): void {
    const members = this.#members;
    this.#array = undefined;
    this.signal.publish();
    if (members)
      this.#records.offline?.writeList(this.#key, () => Array.from(members, (entry) => entry.id));
  }
}

function hasId(row: unknown): row is Data & { id: Id } {
  return isObject(row) && row.id !== undefined && row.id !== null;
}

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
