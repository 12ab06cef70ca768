// Writes to the browser's history, at a pace that it accepts, beside other libraries that do too.
import { type LibraryState, mustBeHandedBack } from '../../interop/history.js';
import { readAddress } from './address.js';

/** Safari allows 100 writes in 30 seconds. A few may come at once, and the rest keep this pace. */
const PACE_MS = 330;
const BURST = 5;

let lastWrite = -Infinity;
/** When the writes so far would have been done, had they all kept the pace. */
let pacedUntil = 0;
/** The state of the last entry of another library that was left for one of ours. */
let foreignState: LibraryState | undefined;

/** How many milliseconds the next write must wait, if writes are to be `gap` apart. */
export function timeUntilNextWrite(gap: number): number {
  return Math.max(pacedUntil - BURST * PACE_MS, lastWrite + gap) - performance.now();
}

/** Adds an entry. Another library's state is not copied to it, as that library would restore it. */
export function pushEntry(url: URL): void {
  if (!history.state) history.replaceState(ownState(entryId()), '');
  else if (!history.state.attune) foreignState = history.state;
  write('pushState', ownState(Math.random().toString(36)), url);
}

/** Changes the URL of the present entry, and keeps its state. */
export function replaceEntry(url: URL): void {
  write('replaceState', history.state, url);
}

/**
 * What tells the present entry from others, also after a reload. For one that is not ours, its URL.
 */
export function entryId(): string {
  return history.state?.attuneId ?? location.href;
}

/** Gives the present entry to the library that is about to leave it, if that needs its own state. */
export function handEntryBack(): void {
  if (history.state?.attune && mustBeHandedBack(foreignState))
    history.replaceState(foreignState, '');
}

function ownState(attuneId: string): object {
  return { attune: true, attuneId };
}

function write(method: 'pushState' | 'replaceState', state: unknown, url: URL): void {
  lastWrite = performance.now();
  pacedUntil = Math.max(pacedUntil, lastWrite) + PACE_MS;
  history[method](state, '', url);
  readAddress();
}
