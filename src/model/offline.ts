import { del, get, setMany } from 'idb-keyval';
import { enqueue } from '../queue/jobs.js';
import { inTurn } from '../queue/lanes.js';
import { inDatabase } from '../storage/database.js';
import { encode, envelopeOf, stampNow, valueIn } from '../storage/format.js';
import { pack } from '../storage/packing.js';

/** The last good values of one model, in IndexedDB. */
export class Offline {
  readonly #prefix: string;
  /** A list brings many records at once, and they share one transaction. */
  readonly #unsaved = new Map<string, unknown>();

  constructor(name: string) {
    this.#prefix = `attune-model:${encodeURIComponent(name)}:`;
  }

  /** The copy under a key. One that cannot be read is as good as none. */
  read(key: string): Promise<unknown> {
    return inTurn(this, () => inDatabase((store) => get<string>(this.#prefix + key, store)))
      .then((text) => valueIn(envelopeOf(text!)))
      .catch(() => null);
  }

  write(key: string, value: unknown): void {
    if (!this.#unsaved.size) enqueue(() => inTurn(this, () => this.#save()));
    this.#unsaved.set(key, value);
  }

  /** Deletes the copy under a key, or all. */
  clear(key?: string): void {
    const start = this.#prefix + (key ?? '');
    const range = key ? start : IDBKeyRange.bound(start, `${start}\uffff`);
    // On the queue, so that it follows the saves that were asked for before it.
    enqueue(() => inTurn(this, () => inDatabase((store) => del(range as string, store))));
  }

  #save(): Promise<void> {
    const stamp = stampNow(0);
    const unsaved = [...this.#unsaved];
    this.#unsaved.clear();
    const texts = unsaved.map(([key, value]): [string, string] => [
      this.#prefix + key,
      encode(pack(value), stamp),
    ]);
    return inDatabase((store) => setMany(texts, store));
  }
}
