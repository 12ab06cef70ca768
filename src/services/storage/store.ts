import { enqueue, inFlight, isPromise } from '../../kernel/queue/jobs.js';
import { Try_ } from '../../kernel/queue/try.js';
import { type AreaName, areas, type Contents } from './areas.js';
import { type Change, newChange, unapplied, withReceipts } from './change.js';
import { readJournal, removeFromJournal } from './journal.js';
import { Outbox } from './outbox.js';
import type { Packed } from './packing.js';
import { type Expected, Revision } from './revision.js';
import { announcedVersion, announceVersion, type Schema } from './versions.js';

/** More characters of changes than this go to the journal only when the page is left. */
const JOURNAL_AT_ONCE = 50_000;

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
  readonly #area: AreaName;
  readonly #key: string;
  readonly #expected: Expected;
  readonly #listener: StoreListener;
  readonly #outbox: Outbox;
  /** A read that has yet to begin, and so serves all who ask meanwhile. */
  #nextSync: Promise<void> | undefined;

  constructor(area: AreaName, key: string, fallback: Packed, listener: StoreListener) {
    this.#area = area;
    this.#key = key;
    this.#expected = { fallback, version: announcedVersion(`${area} ${key}`) };
    this.#listener = listener;
    this.#outbox = new Outbox(key);
  }

  /** Takes a schema unless it has one, and says whether it did. */
  useSchema(schema: Schema): boolean {
    if (this.#expected.schema) return false;
    this.#expected.schema = schema;
    announceVersion(`${this.#area} ${this.#key}`, schema.version);
    return true;
  }

  /** Saves a change. With no `from` it replaces what is stored, and with no `to` it deletes it. */
  change(from?: Packed, to?: Packed): void {
    const { schema, version } = this.#expected;
    const knownVersion = this.text === undefined ? undefined : version;
    this.#outbox.add(newChange(schema?.version ?? knownVersion, from, to));
    if (this.#area === 'indexed') this.#journalSoon();
    this.sync();
  }

  /** Reads the key, and writes what waits. Web Storage is done on return. Never rejects. */
  sync(): Promise<void> {
    if (this.#area !== 'indexed') return this.#sync();
    this.#nextSync ??= inFlight(this.#sync());
    return this.#nextSync;
  }

  /** Gives the changes that wait a last chance, since the page may be about to close. */
  secure(): void {
    if (this.#area === 'indexed') this.#outbox.journal();
    else if (this.#outbox.changes.length > 0) this.sync();
  }

  /** Keeps a text that is about to be lost under another key, and gives that key. */
  setAside(text: string | null | undefined): string {
    const key = this.#key.replace(':', '-aside:');
    const copy = (contents: Contents): Contents => (text ? { ...contents, text } : contents);
    inFlight(Try_.async(() => areas[this.#area].update(key, copy)));
    return key;
  }

  /** Local storage is small, and what else the page saves now must have the room first. */
  #journalSoon(): void {
    if (JSON.stringify(this.#outbox.changes).length < JOURNAL_AT_ONCE) this.#outbox.journal();
    else if (globalThis.document?.hidden) enqueue(() => this.#outbox.journal());
  }

  async #sync(): Promise<void> {
    let exchange: Exchange | undefined;
    let isWritten = false;
    try {
      const written = areas[this.#area].update(this.#key, (contents) => {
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
    const journalled = this.#area === 'indexed' ? readJournal(this.#key) : [];
    const found = journalled.filter((change) => revision.understands(change));
    const due = revision.isNewer ? [] : unapplied([...found, ...sent], contents.receipts);
    for (const change of due) revision.apply(change);
    const receipts = due.length > 0 ? withReceipts(contents.receipts, due) : contents.receipts;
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
    if (this.#area === 'indexed')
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
