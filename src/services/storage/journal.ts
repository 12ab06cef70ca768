import { enqueue } from '../../kernel/queue/jobs.js';
import { Try_ } from '../../kernel/queue/try.js';
import { type Change, journalled, type Receipts } from './change.js';
import { envelopeOf, valueIn } from './format.js';
import { pack, unpack } from './packing.js';
import type { Revision } from './revision.js';

// A closing tab abandons its transactions. So a change to IndexedDB also waits in local storage
// until it has committed, and whichever page next uses the key finishes it.
const PREFIX = 'attune-pending:';

/** The entry's name: the change's id, which a whole value has none of, and then the key. */
const ENTRY_NAME = /^attune-pending:(?:[a-z\d]+\.\d+:)?(attune:.*)$/s;

/** More characters of changes than this go to the journal only when the page is left. */
const JOURNAL_AT_ONCE = 50_000;

/** A tab needs its receipt only until its journal is cleared, which the next write does. */
const MAX_RECEIPTS = 50;

/** The key of the value that a journal entry is for, if `name` is that of an entry. */
export function keyOfEntry(name: string): string | undefined {
  return ENTRY_NAME.exec(name)?.[1];
}

/** Copies changes to the journal, in order, for as long as there is room. */
export function addToJournal(key: string, changes: Change[]): void {
  Try_.sync(() => {
    for (const change of changes.filter((change) => !journalled.has(change))) {
      localStorage.setItem(entryName(key, change), JSON.stringify(change));
      journalled.add(change);
    }
  });
}

/** Local storage is small, and what else the page saves now must have the room first. */
export function journalSoon(key: string, waiting: () => Change[]): void {
  if (JSON.stringify(waiting()).length < JOURNAL_AT_ONCE) addToJournal(key, waiting());
  else if (globalThis.document?.hidden) enqueue(() => addToJournal(key, waiting()));
}

/** Applies this page's changes and those that it finds in the journal, each only once. */
export function applyWithJournal(
  key: string,
  revision: Revision,
  sent: Change[],
  receipts: Receipts,
): { found: Change[]; receipts: Receipts } {
  const found = readJournal(key).filter((change) => revision.understands(change));
  const due = revision.isNewer ? [] : unapplied([...found, ...sent], receipts);
  for (const change of due) revision.apply(change);
  return { found, receipts: due.length > 0 ? withReceipts(receipts, due) : receipts };
}

/** Removes a change that has committed. */
export function removeFromJournal(key: string, change: Change): void {
  Try_.sync(() => localStorage.removeItem(entryName(key, change)));
}

/** The changes to a key that wait in the journal, from any tab. Damaged ones are passed over. */
function readJournal(key: string): Change[] {
  const [names = []] = Try_.sync(() => Object.keys(localStorage));
  return names
    .filter((name) => keyOfEntry(name) === key)
    .flatMap((name) => Try_.sync(() => readEntry(name, key))[0] ?? []);
}

function readEntry(name: string, key: string): Change {
  const text = localStorage.getItem(name);
  if (name === PREFIX + key) {
    const envelope = envelopeOf(text);
    const { version, time = 0 } = envelope;
    return { tab: '', serial: 0, version, time, to: pack(valueIn(envelope)) };
  }
  const { tab, serial, version, time, from, to }: Change = JSON.parse(text ?? '');
  // What cannot be unpacked must not reach the store.
  for (const packed of [from, to]) unpack(packed);
  return { tab, serial, version, time, from, to };
}

function entryName(key: string, { tab, serial }: Change): string {
  return tab ? `${PREFIX}${tab}.${serial}:${key}` : PREFIX + key;
}

/** Those of the changes that are not applied yet, each once, oldest first. */
function unapplied(changes: Change[], receipts: Receipts): Change[] {
  const applied = new Map(receipts);
  const byId = new Map(changes.map((change) => [`${change.tab}.${change.serial}`, change]));
  return [...byId.values()]
    .filter(({ tab, serial }) => serial > (applied.get(tab) ?? -1))
    .sort((a, b) => (a.tab === b.tab ? a.serial - b.serial : a.time - b.time));
}

/** The receipts after these changes have been applied. */
function withReceipts(receipts: Receipts, changes: Change[]): Receipts {
  const applied = new Map(receipts);
  for (const { tab, serial } of changes) {
    const last = Math.max(serial, applied.get(tab) ?? 0);
    // Deleting moves the tab to the end, so that the longest silent are the ones dropped.
    applied.delete(tab);
    if (tab) applied.set(tab, last);
  }
  return [...applied].slice(-MAX_RECEIPTS);
}
