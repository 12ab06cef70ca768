import { inFlight, isPromise } from '../../kernel/queue/jobs.js';
import { Try_ } from '../../kernel/queue/try.js';
import { type Area, type AreaName, areaNamed } from './areas.js';
import { type Change, type Contents, newChange, Outbox } from './change.js';
import { addToJournal, applyWithJournal, journalSoon, removeFromJournal } from './journal.js';
import type { Packed } from './packing.js';
import {
  announcedVersion,
  announceVersion,
  type Expected,
  Revision,
  type Schema,
} from './revision.js';

/** What a `Store` tells the value that it keeps. */
export interface StoreListener {
  /** Gives what storage holds, with this page's changes. `undefined` stands for nothing. */
  onAnswer(value: Packed | undefined): void;
  onSaved(): void;
  onProblem(what: string, cause?: unknown): void;
}

/** One read and write of the key. */
interface Exchange {
  revision: Revision;
  /** This page's changes that the revision includes. */
  sent: Change[];
  /** Those of other pages that it includes. */
  found: Change[];
  /** What is to be written. */
  contents: Contents;
}

/** One key of one area. It applies this page's changes to whatever is stored there by then. */
export class Store {
  /** The text that was last seen under the key. `undefined` until storage has answered. */
  text: string | null | undefined;
  readonly #area: Area;
  readonly #areaName: AreaName;
  readonly #key: string;
  readonly #expected: Expected;
  readonly #listener: StoreListener;
  readonly #outbox = new Outbox();
  /** A read that has yet to begin, and so serves all who ask meanwhile. */
  #nextSync: Promise<void> | undefined;

  constructor(area: AreaName, key: string, fallback: Packed, listener: StoreListener) {
    this.#area = areaNamed(area);
    this.#areaName = area;
    this.#key = key;
    this.#expected = { fallback, version: announcedVersion(`${area} ${key}`) };
    this.#listener = listener;
  }

  get #isIndexed(): boolean {
    return this.#areaName === 'indexed';
  }

  /** Takes a schema unless it has one, and says whether it did. */
  useSchema(schema: Schema): boolean {
    if (this.#expected.schema) return false;
    this.#expected.schema = schema;
    announceVersion(`${this.#areaName} ${this.#key}`, schema.version);
    return true;
  }

  /** Saves a change. With no `from` it replaces what is stored, and with no `to` it deletes it. */
  change(from?: Packed, to?: Packed): void {
    const { schema, version } = this.#expected;
    const knownVersion = this.text === undefined ? undefined : version;
    this.#outbox.add(newChange(schema?.version ?? knownVersion, from, to));
    if (HAS_INDEXED_DB && this.#isIndexed) journalSoon(this.#key, () => this.#outbox.changes);
    this.sync();
  }

  /** Reads the key, and writes what waits. Web Storage is done on return. Never rejects. */
  sync(): Promise<void> {
    if (!this.#isIndexed) return this.#sync();
    this.#nextSync ??= inFlight(this.#sync());
    return this.#nextSync;
  }

  /** Gives the changes that wait a last chance, since the page may be about to close. */
  secure(): void {
    if (HAS_INDEXED_DB && this.#isIndexed) addToJournal(this.#key, this.#outbox.changes);
    else if (this.#outbox.changes.length > 0) this.sync();
  }

  /** Keeps a text that is about to be lost under another key, and gives that key. */
  setAside(text: string | null | undefined): string {
    const key = this.#key.replace(':', '-aside:');
    const copy = (contents: Contents): Contents => (text ? { ...contents, text } : contents);
    inFlight(Try_.async(() => this.#area.update(key, copy)));
    return key;
  }

  async #sync(): Promise<void> {
    let exchange: Exchange | undefined;
    let isWritten = false;
    try {
      const written = this.#area.update(this.#key, (contents) => {
        this.#nextSync = undefined;
        exchange = this.#revise(contents);
        return exchange.contents;
      });
      if (isPromise(written)) await written;
      isWritten = true;
    } catch (error) {
      if (!exchange) this.#nextSync = undefined;
      this.#outbox.takeBack();
      this.#listener.onProblem('goes on in memory, as storage is blocked or full', error);
    }
    if (!exchange) return;
    this.#reportProblems(exchange.revision);
    this.text = exchange.revision.original;
    if (isWritten) this.#confirm(exchange);
    this.#answer(exchange);
  }

  #revise(contents: Contents): Exchange {
    const revision = new Revision(contents.text, this.#expected);
    const sent = this.#outbox.send();
    let { receipts } = contents;
    let found: Change[] = [];
    if (HAS_INDEXED_DB && this.#isIndexed) {
      ({ receipts, found } = applyWithJournal(this.#key, revision, sent, receipts));
    } else if (!revision.isNewer) {
      for (const change of sent) revision.apply(change);
    }
    return { revision, sent, found, contents: { text: revision.toText(), receipts } };
  }

  #reportProblems({ original, isNewer, damage }: Revision): void {
    if (isNewer) {
      this.#listener.onProblem('is from a newer version, and is left alone. Reload the page');
    } else if (damage && original !== this.text) {
      const asideKey = this.setAside(original);
      this.#listener.onProblem(`cannot be read, and is kept as "${asideKey}"`, damage);
    }
  }

  #confirm({ revision, sent, found, contents }: Exchange): void {
    this.text = contents.text;
    this.#outbox.remove(sent);
    if (HAS_INDEXED_DB && this.#isIndexed)
      for (const change of [...sent, ...found]) removeFromJournal(this.#key, change);
    if (sent.length > 0 && !revision.isNewer) this.#listener.onSaved();
  }

  #answer({ revision, sent }: Exchange): void {
    // Where there is nothing that can be read, the value in memory is the best there is.
    if (revision.isNewer || (revision.damage && !revision.isChanged)) return;
    this.#expected.version = revision.version;
    const later = this.#outbox.changes.filter((change) => !sent.includes(change));
    for (const change of later) revision.apply(change);
    this.#listener.onAnswer(revision.value);
  }
}
