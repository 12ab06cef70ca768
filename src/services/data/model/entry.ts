import { Source, track, trigger } from '../../../kernel/signals/graph.js';
import { Memo } from '../../../kernel/signals/memo.js';
import { CachedRecord } from './cache.js';
import { LONG_AGO } from './facts.js';
import { isWatched, type ModelSignal } from './model-signal.js';
import type { Id } from './model-types.js';
import { type Data, own } from './plain-data.js';
import { recordOf } from './record.js';

/** One id of a model: what is known of it, and the objects through which the page sees it. */
export class Entry {
  /** The id, as it was first given. */
  readonly id: Id | undefined;
  readonly known: CachedRecord;
  /** The one live object for this id. */
  readonly record: Data;
  /** What `get()` gives, made when it is first asked for. */
  signal?: ModelSignal<Data | undefined>;
  /** When it last turned up outside a list. A list that was asked for before may lack it. */
  announcedAt = LONG_AGO;
  /** The patches of the writes that are under way or wait for their turn. */
  readonly writes: (Data | null)[] = [];
  /** What the record shows. It outlasts a deletion, for the rows that are about to go. */
  #shown: Data | undefined;
  readonly #changes = new Source();
  /** The source's value for each field, so that a change to one wakes no reader of another. */
  readonly #values = new Map<string, Memo<unknown>>();
  readonly #onRead: (entry: Entry) => void;

  constructor(
    fields: Data,
    id: Id | undefined,
    castId: Id | undefined,
    onRead: (entry: Entry) => void,
  ) {
    this.id = id;
    this.known = new CachedRecord(fields, castId);
    this.record = recordOf(fields, (name) => this.#valueOf(name).read());
    this.#onRead = onRead;
  }

  /** Whether the page shows any field of the record. */
  get isShown(): boolean {
    return isWatched(this.#changes);
  }

  /** Whether the page has ever read this field of the record. */
  hasGiven(name: string): boolean {
    return this.#values.has(name);
  }

  /** Has the record's fields follow what is known. */
  publish(): void {
    this.#shown = this.known.values ?? this.#shown;
    trigger(this.#changes);
  }

  #valueOf(name: string): Memo<unknown> {
    let memo = this.#values.get(name);
    if (!memo) {
      memo = new Memo(undefined, () => {
        track(this.#changes);
        this.#onRead(this);
        return own(this.#shown, name);
      });
      this.#values.set(name, memo);
    }
    return memo;
  }
}

/**
 * The entries of one model, by id. `1` and `'1'` are the same id.
 *
 * A freed entry is held weakly. If the page still has its record, that same record comes back.
 */
export class Entries {
  readonly #make: (id: Id | undefined) => Entry;
  readonly #kept = new Map<string, Entry>();
  readonly #freed = new Map<string, WeakRef<Entry>>();

  constructor(make: (id: Id | undefined) => Entry) {
    this.#make = make;
  }

  /** The entry of an id, which is made if there is none. */
  get(id: Id | undefined): Entry {
    const key = String(id);
    let entry = this.#kept.get(key);
    if (!entry) {
      entry = this.#freed.get(key)?.deref() ?? this.#make(id);
      this.#freed.delete(key);
      this.#kept.set(key, entry);
    }
    return entry;
  }

  /** The entries that have not been freed, oldest first. */
  all(): Entry[] {
    return [...this.#kept.values()];
  }

  free(entry: Entry): void {
    const key = String(entry.id);
    this.#kept.delete(key);
    this.#freed.set(key, new WeakRef(entry));
  }

  /** Drops the ids of the freed entries that the garbage collector has taken. */
  sweep(): void {
    for (const [key, reference] of this.#freed) {
      if (!reference.deref()) this.#freed.delete(key);
    }
  }
}
