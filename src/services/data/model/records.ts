import { inFlight } from '../../../kernel/queue/jobs.js';
import { refuse } from '../../../kernel/queue/report.js';
import { copyOf } from '../../../kernel/signals/copy.js';
import { Entries, Entry } from './entry.js';
import { LONG_AGO, type News } from './facts.js';
import { cast, castGroup, shareEmbedded } from './fields.js';
import { Lists } from './lists.js';
import { ModelSignal } from './model-signal.js';
import type { Id, ModelOptions } from './model-types.js';
import { Offline } from './offline.js';
import type { Data } from './plain-data.js';
import type { RecordSupply } from './source-list.js';

/** The records of one model: how they load, and how news of one reaches the page. */
export class Records implements RecordSupply {
  readonly options: ModelOptions<Data, unknown>;
  readonly offline: Offline | undefined;
  readonly lists: Lists = new Lists(this);
  readonly #entries = new Entries((id) => this.#newEntry(id));
  /** Records that were cleared, and load again if the page goes on showing them. */
  readonly #cleared = new WeakMap<Entry, { wasWhole: boolean }>();
  /** The highest number among the ids, from which a model in memory counts on. */
  highestId = 0;

  constructor(options: ModelOptions<Data, unknown>) {
    this.options = options;
    this.offline = options.offline ? new Offline(options.name, options.fields) : undefined;
  }

  entry(id: Id | undefined): Entry {
    return this.#entries.get(id);
  }

  entries(): Entry[] {
    return this.#entries.all();
  }

  /** The signal of a record. Making one asks nobody. */
  signalOf(entry: Entry): ModelSignal<Data | undefined> {
    const { known, record, id } = entry;
    const { source } = this.options;
    entry.signal ??= new ModelSignal({
      read: () => (known.exists ? record : undefined),
      hasValue: () => known.exists,
      needsLoad: () => (source?.get ? !known.isComplete : !known.exists && !known.isDeleted),
      ask: () => (source?.get ? source.get(id as Id) : this.#awaitOtherNews(entry)),
      take: (reply, askedAt) => this.#takeReply(entry, reply, askedAt),
      restore: () => this.restore(entry),
      find: () => this.signalOf(this.entry(id)),
    });
    return entry.signal;
  }

  /** Takes what the source gave, with the records of other models that are inside it. */
  learn(entry: Entry, given: Data | null, news: News): void {
    const values = given && copyOf({ ...given });
    if (values) {
      // A value of the wrong shape is refused here, before any of the record has changed.
      castGroup(this.options.fields, values);
      shareEmbedded(this.options.fields, values, news.time);
    }
    this.update(entry, values, news);
  }

  /** Takes news of one record, and passes it on to its readers, its lists and its offline copy. */
  update(entry: Entry, values: Data | null, news: News): void {
    const { known, signal } = entry;
    const wasComplete = signal !== undefined && known.isComplete;
    known.learn(values, news);
    if (values) this.highestId = Math.max(this.highestId, Number(entry.id) || 0);
    entry.publish();
    this.lists.follow(entry);
    if (news.time > LONG_AGO) this.offline?.writeRecord(entry.id, known.values, known.isWhole);
    if (!signal) return;
    signal.publish();
    if (known.isComplete || !this.options.source?.get) signal.clearError();
    else if (wasComplete) signal.expire();
  }

  /** Shows the offline copy of what is not known. Says whether there is anything to show. */
  async restore(entry: Entry): Promise<boolean> {
    if (!this.offline) return false;
    const copy = await this.offline.readRecord(entry.id);
    try {
      if (copy && !entry.known.isWhole)
        this.learn(entry, copy, { origin: 'summary', time: LONG_AGO });
    } catch {
      // The copy is from a time when the model had other fields, and is as good as none.
    }
    return entry.known.exists;
  }

  /** Drops or expires one record, or with no id all. */
  clear(id: Id | undefined, keepValue: boolean): void {
    const isAll = id === undefined;
    for (const entry of isAll ? this.entries() : [this.entry(id)]) this.#clear(entry, keepValue);
    if (isAll) this.#entries.sweep();
    this.lists.clear({ keepLists: keepValue, keepRows: keepValue || !isAll });
  }

  /** Throws the error for a record that does not exist. */
  refuseMissing({ id }: Entry): never {
    refuse(`There is no ${this.options.name} with the id ${id}.`);
  }

  #clear(entry: Entry, keepValue: boolean): void {
    const { signal } = entry;
    const { source } = this.options;
    if (source?.get && !this.#cleared.has(entry))
      this.#cleared.set(entry, { wasWhole: entry.known.isWhole });
    entry.known.expire(keepValue);
    if (!source) this.lists.follow(entry);
    entry.publish();
    if (!keepValue) signal?.publish();
    const isFreed = !keepValue && !signal?.isInUse;
    signal?.expire();
    if (!isFreed) return;
    entry.signal = undefined;
    this.#entries.free(entry);
  }

  #newEntry(id: Id | undefined): Entry {
    const { fields } = this.options;
    const castId = id === undefined ? undefined : (cast(fields.id, id) as Id);
    return new Entry(fields, id, castId, (entry) => {
      if (this.#cleared.has(entry)) inFlight(this.#reloadIfShown(entry));
    });
  }

  /** The page may hold a record without its signal. If a list gives as much again, that will do. */
  async #reloadIfShown(entry: Entry): Promise<void> {
    const wasWhole = this.#cleared.get(entry)?.wasWhole ?? false;
    this.#cleared.delete(entry);
    await this.lists.settled();
    const { known } = entry;
    if (known.isComplete || (!wasWhole && (known.isHeardOf || this.lists.shows(entry)))) return;
    if (entry.isShown) {
      this.signalOf(this.entry(entry.id)).current();
    } else {
      // Look again at the next read.
      this.#cleared.set(entry, { wasWhole });
      entry.publish();
    }
  }

  /** With no `source.get`, a record can only come from a list, a push or a write of this tick. */
  #awaitOtherNews(entry: Entry): unknown {
    const isSingleRecord = entry.id === undefined;
    if (isSingleRecord) return {};
    return Promise.resolve().then(() => this.lists.settled());
  }

  #takeReply(entry: Entry, reply: unknown, time: number): void {
    const { source } = this.options;
    if (reply) this.learn(entry, reply as Data, { origin: source?.get ? 'get' : 'row', time });
    else if (source?.get) this.update(entry, null, { origin: 'get', time });
    if (!reply && !entry.known.exists) this.refuseMissing(entry);
    // A newer summary or push has overtaken the reply, and left gaps that it could not fill.
    if (source?.get && !entry.known.isComplete) entry.signal?.expire();
  }
}
