import { listen } from '../../kernel/dom/listen.js';
import { Owner, onEnd } from '../../kernel/signals/owner.js';
import type { AreaName } from './areas.js';
import { openChannel } from './indexed.js';
import { keyOfEntry } from './journal.js';
import { Stored, type User } from './stored.js';

/** What the key of each stored value begins with. */
export const KEY_PREFIX = 'attune:';

/** The values in use on this page, by `area key`. */
export const inUse: Map<string, Stored> = /* @__PURE__ */ new Map();

/** Owns the listeners, for as long as any value is in use. */
let listening: Owner | undefined;

/**
 * Gives the one value of a key, which `user` shares until its owner ends. The first default counts.
 */
export function useStored(user: User, area: AreaName, key: string, fallback: unknown): Stored {
  const id = `${area} ${KEY_PREFIX}${key}`;
  const known = inUse.get(id);
  const stored = known ?? new Stored(area, KEY_PREFIX + key, fallback);
  inUse.set(id, stored);
  stored.users.add(user);
  if (globalThis.window) listening ??= listenToPage();
  // What was changed before the schema came is still of the old version.
  if (known && user.schema) known.save();
  const hasNewSchema = user.schema && stored.store.useSchema(user.schema);
  if (!known || hasNewSchema) stored.loaded = stored.store.sync();
  onEnd(() => release(id, stored, user), user.owner);
  return stored;
}

function release(id: string, stored: Stored, user: User): void {
  if (stored.users.size === 1) {
    stored.close();
    inUse.delete(id);
  }
  stored.users.delete(user);
  if (inUse.size > 0) return;
  listening?.end();
  listening = undefined;
}

function listenToPage(): Owner {
  const owner = new Owner(undefined);
  if (HAS_INDEXED_DB) listenToIndexedWrites(owner);
  listen(owner, window, 'storage', onStorage);
  // A page that Back restores has heard nothing while it was away.
  listen(owner, window, 'pageshow', ({ persisted }: PageTransitionEvent) => persisted && syncAll());
  listen(owner, window, 'pagehide', saveAll);
  // A phone may discard a hidden page with no `pagehide`.
  listen(owner, document, 'visibilitychange', () => document.hidden && saveAll());
  return owner;
}

function onStorage({ key }: StorageEvent): void {
  if (key === null) syncAll();
  else for (const area of ['local', 'session']) sync(`${area} ${key}`);
}

function listenToIndexedWrites(owner: Owner): void {
  const channel = openChannel();
  onEnd(() => channel?.close(), owner);
  // News only prompts a read: of two writes that cross, each tab's last news is of the other's.
  if (channel) listen(owner, channel, 'message', ({ data }: MessageEvent) => sync(data));
  // The tab that has begun a write may close before it can finish and tell.
  listen(owner, window, 'storage', ({ key, newValue }: StorageEvent) => {
    const journalledKey = key && keyOfEntry(key);
    if (journalledKey && newValue !== null) sync(`indexed ${journalledKey}`);
  });
}

function sync(id: string): void {
  inUse.get(id)?.store.sync();
}

function syncAll(): void {
  for (const id of inUse.keys()) sync(id);
}

/** All are saved before any is journalled, since the journal takes room in local storage. */
function saveAll(): void {
  for (const stored of inUse.values()) stored.save();
  for (const stored of inUse.values()) stored.store.secure();
}
