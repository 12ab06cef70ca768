import type { Entry } from './entry.js';
import type { Id } from './model-types.js';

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
