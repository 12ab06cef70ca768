import { refuse } from '../queue/report.js';
import { Cell } from '../signals/cell.js';
import { cast, type Data, isComputed, recordOf } from './fields.js';
import { ModelSignal, tick } from './model-signal.js';
import type { Id, ModelOptions } from './model-types.js';
import { Offline } from './offline.js';

/** What is known of one record. */
export interface Entry {
  signal: ModelSignal<Data | undefined>;
  /** The plain values. They outlast a deletion, for the rows that are about to go. */
  data: Cell<Data | undefined>;
  /** What readers get: one object for as long as the record is cached. */
  record: Data;
  /** The `tick()` of the news that each field last took, and of the record's deletion. */
  stamps: Map<string, number>;
  deletedAt: number;
  /** Whether the source has given it by itself, and not only in a list or a push. */
  isWhole?: boolean;
}

/** The key of the list that has no parameters. It is the only one whose members are known here. */
const ALL = '{}';
/** Offline copies are older than anything else. */
const LONG_AGO = 0;

/** The records and lists of one model, and how they load. */
export class Cache {
  readonly #options: ModelOptions<Data, unknown>;
  readonly #offline?: Offline;
  readonly #entries = new Map<string, Entry>();
  readonly #lists = new Map<string, ModelSignal<readonly Data[]>>();

  constructor(options: ModelOptions<Data, unknown>) {
    this.#options = options;
    if (options.offline) this.#offline = new Offline(options.name);
  }

  /** The entry of an id. Making one asks nobody. */
  entry(id?: Id): Entry {
    const key = keyOf(id);
    if (!this.#entries.has(key)) this.#entries.set(key, this.#newEntry(id));
    return this.#entries.get(key)!;
  }

  /** The signal of a list. Parameters are equal whatever their order. */
  list(params?: unknown): ModelSignal<readonly Data[]> {
    const key = JSON.stringify(params ?? {}, sortFields);
    const find = (): ModelSignal<readonly Data[]> => {
      if (!this.#lists.has(key)) this.#lists.set(key, this.#newList(key, params, find));
      return this.#lists.get(key)!;
    };
    return find();
  }

  /** Takes news of a record, or `null` for its deletion, but for what is known from after `time`. */
  put(id: Id | undefined, news: Data | null, time = tick()): Data | undefined {
    const entry = this.entry(id);
    const { signal, data, stamps } = entry;
    if (time < entry.deletedAt) return undefined;
    if (news) {
      const fresh = Object.entries(id === undefined ? news : { id, ...news }).filter(
        ([name]) => (stamps.get(name) ?? 0) <= time,
      );
      const values = cast(
        this.#options.fields,
        Object.fromEntries(fresh),
        this.valuesOf(id),
        true,
      ) as Data;
      for (const [name] of fresh) stamps.set(name, time);
      data.write(values);
    } else entry.deletedAt = time;
    signal.show(news ? entry.record : undefined);
    if (time !== LONG_AGO) this.#offline?.write(keyOf(id), news && data.value);
    return signal.node.value;
  }

  /** The plain values of a record, if it is there. */
  valuesOf(id?: Id): Data | undefined {
    const { signal, data } = this.entry(id);
    return signal.node.value && data.value;
  }

  /** The values to base a write on. Defaults must not reach the source in place of real values. */
  async wholeValuesOf(id?: Id): Promise<Data> {
    const { name, fields } = this.#options;
    const entry = this.entry(id);
    const { signal, stamps } = entry;
    const isPartial = (): boolean =>
      signal.hasValue &&
      !entry.isWhole &&
      Object.keys(fields).some((field) => !stamps.has(field) && !isComputed(fields[field]));
    if (isPartial()) signal.expire(true);
    await signal.loaded();
    if (isPartial()) throw signal.error;
    return (
      this.valuesOf(id) ??
      (id === undefined ? {} : refuse(`There is no ${name} with the id ${id}.`))
    );
  }

  /** Takes a change that has just happened, and has the lists follow. */
  change(id: Id | undefined, news: Data | null, mayAsk: boolean): Data | undefined {
    const { record } = this.entry(id);
    const result = this.put(id, news);
    for (const [key, list] of this.#lists) {
      const rows = list.node.value;
      const isListed = rows.includes(record);
      if (news ? key === ALL && !isListed && list.hasValue : isListed)
        list.node.write(
          this.#keep(key, news ? [...rows, record] : rows.filter((row) => row !== record)),
        );
      // Only the source knows what its filters match, and a reply on its way may lack the change.
      if (!this.#options.source || (mayAsk && (key !== ALL || list.isBusy))) list.expire(true);
    }
    return result;
  }

  /** Drops or expires one record, or all. */
  clear(id: Id | undefined, keepValue?: boolean, offline?: boolean): void {
    const isAll = id === undefined;
    if (offline) this.#offline?.clear(isAll ? id : keyOf(id));
    for (const [key, { signal, stamps }] of this.#entries) {
      if (!isAll && key !== keyOf(id)) continue;
      if (!keepValue) stamps.clear();
      if (!keepValue && !signal.isInUse) this.#entries.delete(key);
      else signal.expire(keepValue);
    }
    for (const [key, list] of this.#lists) {
      if (!keepValue && !list.isInUse) this.#lists.delete(key);
      else list.expire(keepValue || !isAll);
    }
  }

  #newEntry(id?: Id): Entry {
    const { name, fields, source } = this.#options;
    const data = new Cell<Data | undefined>(undefined);
    const signal = new ModelSignal<Data | undefined>(
      undefined,
      {
        ask: () => {
          if (source?.get) return source.get(id!);
          // A record that is missing may yet be made in this tick.
          return this.valuesOf(id) ?? (id === undefined ? {} : Promise.resolve(null));
        },
        take: (reply, askedAt) => {
          this.entry(id).isWhole = !!reply;
          if (reply) return this.put(id, reply as Data, askedAt);
          if (Math.max(0, ...this.entry(id).stamps.values()) > askedAt) return;
          if (this.valuesOf(id)) this.change(id, null, false);
          else this.#offline?.write(keyOf(id), null);
          refuse(`There is no ${name} with the id ${id}.`);
        },
        restore: this.#offline && (async () => !!(await this.#restore(id))),
      },
      () => this.entry(id).signal,
    );
    const record = recordOf(fields, () => data.read()!);
    return { signal, data, record, stamps: new Map(), deletedAt: 0 };
  }

  #newList(
    key: string,
    params: unknown,
    find: () => ModelSignal<readonly Data[]>,
  ): ModelSignal<readonly Data[]> {
    const { name, source } = this.#options;
    const show = (rows: (Data | undefined)[]): void =>
      list.show(
        this.#keep(
          key,
          rows.filter((row) => !!row),
        ),
      );
    const list: ModelSignal<readonly Data[]> = new ModelSignal<readonly Data[]>(
      Object.freeze([]),
      {
        ask: () => (source ? source.list!(params) : this.#matching(params as Data)),
        take: (reply, askedAt) => {
          const rows = reply as Data[];
          if (!source) return show(rows);
          if (!Array.isArray(rows) || rows.some((row) => (row?.id ?? null) === null))
            refuse(`source.list of ${name} must give an array of records with ids.`);
          show(rows.map((row) => this.put(row.id as Id, row, askedAt)));
        },
        restore:
          this.#offline &&
          (async () => {
            const ids = list.hasValue || ((await this.#offline!.read(`?${key}`)) as Id[] | null);
            if (Array.isArray(ids)) show(await Promise.all(ids.map((id) => this.#restore(id))));
            return !!ids;
          }),
      },
      find,
    );
    return list;
  }

  #matching(params: Data = {}): Data[] {
    const isMatch = ({ signal, data }: Entry): unknown =>
      signal.node.value &&
      Object.entries(params).every(
        ([name, value]) => value === undefined || data.value![name] === value,
      );
    return [...this.#entries.values()].filter(isMatch).map(({ record }) => record);
  }

  #keep(key: string, rows: Data[]): readonly Data[] {
    this.#offline?.write(
      `?${key}`,
      rows.map(({ id }) => id),
    );
    return Object.freeze(rows);
  }

  async #restore(id?: Id): Promise<Data | undefined> {
    const copy = await this.#offline!.read(keyOf(id));
    return (
      this.entry(id).signal.node.value ?? (copy ? this.put(id, copy as Data, LONG_AGO) : undefined)
    );
  }
}

function keyOf(id?: Id): string {
  return `#${id ?? ''}`;
}

function sortFields(_name: string, value: unknown): unknown {
  const isObject = typeof value === 'object' && value && !Array.isArray(value);
  return isObject
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}
