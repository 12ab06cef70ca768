import { listen } from '../dom/listen.js';
import { Owner, onEnd } from '../signals/owner.js';
import { type AreaName, JOURNAL } from './areas.js';
import { openChannel } from './channel.js';
import { type Schema, Stored } from './stored.js';

/** What the key of each stored value begins with. */
export const KEY_PREFIX = 'attune:';

/** The values in use on this page, by `area key`. */
export const inUse: Map<string, Stored> = /* @__PURE__ */ new Map();

/** Listens to the other tabs for as long as any value is in use. */
let hearing: Owner | undefined;

/** Gives the one value of a key, which `owner` shares until it ends. The first default counts. */
export function useStored(
  owner: Owner,
  area: AreaName,
  key: string,
  value: unknown,
  schema?: Schema,
): Stored {
  const id = `${area} ${KEY_PREFIX}${key}`;
  const stored = inUse.get(id) ?? new Stored(area, KEY_PREFIX + key, value);
  inUse.set(id, stored);
  stored.users.add(owner);
  hearing ??= globalThis.window && hearTabs();
  if (!stored.loaded || (schema && !stored.schema)) stored.load(schema);
  onEnd(() => {
    if (stored.users.size === 1) {
      stored.close();
      inUse.delete(id);
    }
    stored.users.delete(owner);
    if (inUse.size) return;
    hearing?.end();
    hearing = undefined;
  }, owner);
  return stored;
}

/** News only prompts a read: of two writes that cross, each tab's last news is of the other's. */
function hearTabs(): Owner {
  const owner = new Owner(undefined);
  const channel = openChannel();
  const load = (id: string): void => inUse.get(id)?.load();
  const loadAll = (): void => [...inUse.keys()].forEach(load);
  onEnd(() => channel?.close(), owner);
  if (channel) listen(owner, channel, 'message', ({ data }: MessageEvent) => load(data));
  listen(owner, window, 'storage', ({ key, newValue }: StorageEvent) => {
    if (!key) loadAll();
    // The tab that has begun a write to IndexedDB may close before it can finish and tell.
    else if (key.startsWith(JOURNAL)) newValue && load(key.replace(JOURNAL, 'indexed '));
    else [`local ${key}`, `session ${key}`].forEach(load);
  });
  // A page that Back restores has heard nothing while it was away.
  listen(owner, window, 'pageshow', ({ persisted }: PageTransitionEvent) => persisted && loadAll());
  return owner;
}
