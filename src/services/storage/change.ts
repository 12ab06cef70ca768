import { timeNow } from './format.js';
import type { Packed } from './packing.js';

/** One change of a stored value. Tabs save changes, not values, so that none undoes another's. */
export interface Change {
  /** The page that made it, and its number among that page's changes. */
  tab: string;
  serial: number;
  time: number;
  /** The site's version of the two values, if the page knew it. */
  version?: number;
  /** The value that was changed. Without it, `to` replaces whatever is stored. */
  from?: Packed;
  /** The result. Without it, what is stored is deleted. */
  to?: Packed;
}

/**
 * The last serial that was applied for each tab. Several tabs may find one change in the journal, and
 * this lets only the first apply it.
 */
export type Receipts = [tab: string, serial: number][];

/** What an area has under one key. */
export interface Contents {
  text: string | null;
  /** Only IndexedDB keeps these, as only its changes go through the journal. */
  receipts: Receipts;
}

/** Gives the contents to keep. After a failure it may be called again. */
export type Edit = (contents: Contents) => Contents;

let thisTab: string | undefined;
let lastSerial = 0;

/** A change that this page makes now. */
export function newChange(version: number | undefined, from?: Packed, to?: Packed): Change {
  thisTab ??= crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  return { tab: thisTab, serial: ++lastSerial, time: timeNow(), version, from, to };
}

/** The changes that are in the journal, where another page may find and apply them. */
export const journalled: WeakSet<Change> = /* @__PURE__ */ new WeakSet();

/** This page's changes to one key that storage has yet to take. They stay through failures. */
export class Outbox {
  /** Oldest first. */
  changes: Change[] = [];
  #sent = new Set<Change>();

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

  #canJoin(last: Change, next: Change): boolean {
    if (this.#sent.has(last) || journalled.has(last)) return false;
    return last.to !== undefined && last.to === next.from && last.version === next.version;
  }
}
