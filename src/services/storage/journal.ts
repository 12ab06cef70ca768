import { Try_ } from '../../kernel/queue/try.js';
import type { Change } from './change.js';
import { envelopeOf, valueIn } from './format.js';
import { pack, unpack } from './packing.js';

// A closing tab abandons its transactions. So a change to IndexedDB also waits in local storage
// until it has committed, and whichever page next uses the key finishes it.
const PREFIX = 'attune-pending:';

/** The entry's name: the change's id, which a whole value has none of, and then the key. */
const ENTRY_NAME = /^attune-pending:(?:[a-z\d]+\.\d+:)?(attune:.*)$/s;

/** The key of the value that a journal entry is for, if `name` is that of an entry. */
export function keyOfEntry(name: string): string | undefined {
  return ENTRY_NAME.exec(name)?.[1];
}

/** Adds a change, and says whether there was room. */
export function addToJournal(key: string, change: Change): boolean {
  const [, error] = Try_.sync(() =>
    localStorage.setItem(entryName(key, change), JSON.stringify(change)),
  );
  return !error;
}

/** Removes a change that has committed. */
export function removeFromJournal(key: string, change: Change): void {
  Try_.sync(() => localStorage.removeItem(entryName(key, change)));
}

/** The changes to a key that wait in the journal, from any tab. Damaged ones are passed over. */
export function readJournal(key: string): Change[] {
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
