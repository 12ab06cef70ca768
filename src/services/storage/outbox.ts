import type { Change } from './change.js';
import { addToJournal } from './journal.js';

/** This page's changes to one key that storage has yet to take. They stay through failures. */
export class Outbox {
  /** Oldest first. */
  changes: Change[] = [];
  readonly #key: string;
  readonly #journalled = new WeakSet<Change>();
  #sent = new Set<Change>();

  constructor(key: string) {
    this.#key = key;
  }

  /** Adds a change. It absorbs those that it continues, unless they may be applied as they are. */
  add(change: Change): void {
    const last = this.changes.at(-1);
    if (last && this.#canJoin(last, change)) {
      this.changes.pop();
      this.add({ ...change, from: last.from });
    } else {
      this.changes.push(change);
    }
  }

  /** Gives the changes for a write that begins now. */
  send(): Change[] {
    this.#sent = new Set(this.changes);
    return [...this.changes];
  }

  /** Notes that the write has failed. */
  takeBack(): void {
    this.#sent.clear();
  }

  /** Forgets the changes that have been saved. */
  remove(saved: Change[]): void {
    this.changes = this.changes.filter((change) => !saved.includes(change));
    this.#sent.clear();
  }

  /** Copies the changes to the journal, in order, for as long as there is room. */
  journal(): void {
    for (const change of this.changes) {
      if (this.#journalled.has(change)) continue;
      if (!addToJournal(this.#key, change)) return;
      this.#journalled.add(change);
    }
  }

  #canJoin(last: Change, next: Change): boolean {
    if (this.#sent.has(last) || this.#journalled.has(last)) return false;
    return last.to !== undefined && last.to === next.from && last.version === next.version;
  }
}
