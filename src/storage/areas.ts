import { get, keys, promisifyRequest } from 'idb-keyval';
import { inTurn } from '../queue/lanes.js';
import { Try_ } from '../queue/try.js';
import { tellTabs } from './channel.js';
import { inDatabase } from './database.js';
import { envelopeOf, outranks, type Stamp } from './format.js';

/** What a key holds, or `null` for nothing. */
export type Text = string | null;

/** A place that keeps texts by key. Web Storage answers at once, so the first paint is right. */
interface Area {
  read(key: string): Text | Promise<Text>;
  /** Stores or removes a text, unless the one there outranks it. Gives what is there afterwards. */
  write(key: string, text: Text, stamp: Stamp): Text | Promise<Text>;
  keys(): string[] | Promise<string[]>;
}

/** Where a value is kept. */
export type AreaName = 'local' | 'session' | 'indexed';

/** `storage` is a function because merely naming a blocked one throws. */
function webStorage(storage: () => Storage): Area {
  return {
    read: (key) => storage().getItem(key),
    write(key, text, stamp) {
      const stored = storage().getItem(key);
      if (outranks(stored, stamp)) return stored;
      if (text === null) storage().removeItem(key);
      else storage().setItem(key, text);
      return text;
    },
    keys: () => Object.keys(storage()),
  };
}

/** A closing tab abandons its transactions, so a write waits in local storage until it commits. */
export const JOURNAL = 'attune-pending:';
const journalKey = (key: string): string => JOURNAL + key;
const journalled = (key: string): Text | undefined =>
  Try_.sync(() => localStorage.getItem(journalKey(key)))[0];

function journal(key: string, text: Text): void {
  // The journal is a second chance. Where it is blocked or too small, the write goes on without.
  Try_.sync(() => {
    localStorage.removeItem(journalKey(key));
    if (text) localStorage.setItem(journalKey(key), text);
  });
}

/** Compares and writes in one transaction, so that no other tab's write can come between. */
async function commit(key: string, text: Text, stamp: Stamp): Promise<Text> {
  let kept = text;
  const replace = (values: IDBObjectStore): Promise<unknown> => {
    const stored = values.get(key);
    stored.onsuccess = () => {
      kept = outranks(stored.result, stamp) ? stored.result : text;
      if (kept === null) values.delete(key);
      else values.put(kept, key);
    };
    return promisifyRequest(values.transaction);
  };
  await inDatabase((store) => store('readwrite', replace));
  if (journalled(key) === text) journal(key, null);
  return kept;
}

const indexed: Area = {
  read(key) {
    const unfinished = journalled(key);
    return inTurn(journalKey(key), async () =>
      unfinished
        ? commit(key, unfinished, envelopeOf(unfinished))
        : ((await inDatabase((store) => get<string>(key, store))) ?? null),
    );
  },
  write(key, text, stamp) {
    journal(key, text);
    return inTurn(journalKey(key), async () => {
      const kept = await commit(key, text, stamp);
      // Unlike Web Storage, IndexedDB has no event for a change.
      if (kept === text) tellTabs(`indexed ${key}`);
      return kept;
    });
  },
  keys: () => inDatabase((store) => keys<string>(store)),
};

/** The three areas, by name. */
export const areas: Record<AreaName, Area> = {
  local: /* @__PURE__ */ webStorage(() => localStorage),
  session: /* @__PURE__ */ webStorage(() => sessionStorage),
  indexed,
};
