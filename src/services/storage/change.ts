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

/** A tab needs its receipt only until its journal is cleared, which the next write does. */
const MAX_RECEIPTS = 50;

let thisTab: string | undefined;
let lastSerial = 0;

/** A change that this page makes now. */
export function newChange(version: number | undefined, from?: Packed, to?: Packed): Change {
  thisTab ??= crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  return { tab: thisTab, serial: ++lastSerial, time: timeNow(), version, from, to };
}

/** Those of the changes that are not applied yet, each once, oldest first. */
export function unapplied(changes: Change[], receipts: Receipts): Change[] {
  const applied = new Map(receipts);
  const byId = new Map(changes.map((change) => [`${change.tab}.${change.serial}`, change]));
  return [...byId.values()]
    .filter(({ tab, serial }) => serial > (applied.get(tab) ?? -1))
    .sort((a, b) => (a.tab === b.tab ? a.serial - b.serial : a.time - b.time));
}

/** The receipts after these changes have been applied. */
export function withReceipts(receipts: Receipts, changes: Change[]): Receipts {
  const applied = new Map(receipts);
  for (const { tab, serial } of changes) {
    const last = Math.max(serial, applied.get(tab) ?? 0);
    // Deleting moves the tab to the end, so that the longest silent are the ones dropped.
    applied.delete(tab);
    if (tab) applied.set(tab, last);
  }
  return [...applied].slice(-MAX_RECEIPTS);
}
