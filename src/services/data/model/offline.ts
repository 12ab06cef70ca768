import { del, get, getMany, setMany } from 'idb-keyval';
import { enqueue } from '../../../kernel/queue/jobs.js';
import { inTurn } from '../../../kernel/queue/lanes.js';
import { encode, envelopeOf, stampNow, valueIn } from '../../storage/format.js';
import { inDatabase } from '../../storage/indexed.js';
import { pack } from '../../storage/packing.js';
import { hasEveryField } from './fields.js';
import type { Id } from './model-types.js';
import { overlay } from './patch.js';
import { type Data, isObject } from './plain-data.js';

/** A copy that waits to be saved. */
interface Unsaved {
  /** Gives the value to store. */
  produce(stored: unknown): unknown;
  /** Whether it adds to the stored copy, which must then be read first. */
  isPartial: boolean;
}

/**
 * The last good records and lists of one model, in IndexedDB. docs/storage-format.md has the keys.
 */
export class Offline {
  readonly #prefix: string;
  readonly #fields: Data;
  /** A list brings many records at once, and they share one transaction. */
  #unsaved = new Map<string, Unsaved>();

  constructor(name: string, fields: Data) {
    this.#prefix = `attune-model:${encodeURIComponent(name)}:`;
    this.#fields = fields;
  }

  async readRecord(id: Id | undefined): Promise<Data | undefined> {
    const copy = await this.#read(this.#recordKey(id));
    return isObject(copy) ? copy : undefined;
  }

  async readList(key: string): Promise<Id[] | undefined> {
    const ids = await this.#read(this.#listKey(key));
    return Array.isArray(ids) ? ids : undefined;
  }

  /** Stores a record, or its deletion. A part of one does not wipe the rest of its copy. */
  writeRecord(id: Id | undefined, values: Data | undefined, isWhole: boolean): void {
    const isPartial = values !== undefined && !isWhole && !hasEveryField(this.#fields, values);
    const produce = (stored: unknown): unknown =>
      isPartial ? overlay(this.#fields, stored, values) : (values ?? null);
    this.#write(this.#recordKey(id), { produce, isPartial });
  }

  /** Stores the ids of a list. `ids` is called once, however often the list changed meanwhile. */
  writeList(key: string, ids: () => unknown[]): void {
    this.#write(this.#listKey(key), { produce: ids, isPartial: false });
  }

  /** Deletes the copy of one record, or with no id all copies. */
  clear(id: Id | undefined): void {
    const all = IDBKeyRange.bound(this.#prefix, `${this.#prefix}\uffff`);
    // idb-keyval's types lack key ranges, which IndexedDB itself takes.
    const key = id === undefined ? (all as unknown as string) : this.#recordKey(id);
    // What is written from now on must be saved after the deletion.
    this.#unsaved = new Map();
    enqueue(() => inTurn(this, () => inDatabase((store) => del(key, store))));
  }

  #recordKey(id: Id | undefined): string {
    return `${this.#prefix}#${id ?? ''}`;
  }

  #listKey(key: string): string {
    return `${this.#prefix}?${key}`;
  }

  /** A copy that cannot be read is as good as none. */
  #read(key: string): Promise<unknown> {
    const text = inTurn(this, () => inDatabase((store) => get<string>(key, store)));
    return text.then(decode, () => undefined);
  }

  #write(key: string, copy: Unsaved): void {
    const unsaved = this.#unsaved;
    if (unsaved.size === 0) enqueue(() => inTurn(this, () => this.#save(unsaved)));
    unsaved.set(key, copy);
  }

  async #save(unsaved: Map<string, Unsaved>): Promise<void> {
    const copies = [...unsaved];
    unsaved.clear();
    const partial = copies.filter(([, copy]) => copy.isPartial).map(([key]) => key);
    const found = partial.length > 0 ? await inDatabase((store) => getMany(partial, store)) : [];
    const stored = new Map(partial.map((key, at) => [key, decode(found[at])]));
    const stamp = stampNow(0);
    const texts = copies.map(([key, copy]): [string, string] => [
      key,
      encode(packLoosely(copy.produce(stored.get(key))), stamp),
    ]);
    await inDatabase((store) => setMany(texts, store));
  }
}

function decode(text: string | undefined): unknown {
  try {
    return valueIn(envelopeOf(text ?? null));
  } catch {
    return undefined;
  }
}

/** A source may give instances of its own classes. Their JSON is good enough to show. */
function packLoosely(value: unknown): unknown {
  try {
    return pack(value);
  } catch {
    return pack(JSON.parse(JSON.stringify(value)));
  }
}
