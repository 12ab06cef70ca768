// The scroll positions of history entries, which outlast a reload in the tab's session storage.
import { Try_ } from '../../kernel/queue/try.js';

const STORAGE_KEY = 'attune-scroll-positions';
/** Browsers keep at most about this many entries in a tab's history. */
const MOST_ENTRIES = 100;

/** Where a page is scrolled to. */
export interface Position {
  left: number;
  top: number;
}

/** The positions since the page was loaded, by entry, the latest last. */
const recent = /* @__PURE__ */ new Map<string, Position>();

/** Notes the position of an entry. */
export function setPosition(entry: string, position: Position): void {
  recent.delete(entry);
  recent.set(entry, position);
}

/** The last position of an entry, if it is known. */
export function getPosition(entry: string): Position | undefined {
  return recent.get(entry) ?? readStored().get(entry);
}

/** Keeps the positions for the next load. Where storage is blocked, that load starts at the top. */
export function storePositions(): void {
  const older = [...readStored()].filter(([entry]) => !recent.has(entry));
  const text = JSON.stringify([...older, ...recent].slice(-MOST_ENTRIES));
  Try_.sync(() => sessionStorage.setItem(STORAGE_KEY, text));
}

function readStored(): Map<string, Position> {
  const [stored] = Try_.sync(
    () => new Map<string, Position>(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]')),
  );
  return stored ?? new Map();
}
