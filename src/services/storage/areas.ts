import { keys, promisifyRequest } from 'idb-keyval';
import { inTurn } from '../../kernel/queue/lanes.js';
import { Try_ } from '../../kernel/queue/try.js';
import type { Receipts } from './change.js';
import { tellTabs } from './channel.js';
import { inDatabase } from './database.js';

/** Where a value is kept. */
export type AreaName = 'local' | 'session' | 'indexed';

/** What an area has under one key. */
export interface Contents {
  text: string | null;
  /** Only IndexedDB keeps these, as only its changes go through the journal. */
  receipts: Receipts;
}

/** Gives the contents to keep. After a failure it may be called again. */
type Edit = (contents: Contents) => Contents;

/** A place that keeps texts by key. Web Storage answers at once, so the first paint is right. */
interface Area {
  /** Reads and writes in one step. If only the write fails, `edit` has still seen the contents. */
  update(key: string, edit: Edit): void | Promise<void>;
  keys(): string[] | Promise<string[]>;
}

/** `storage` is a function because merely naming a blocked one throws. */
function webStorage(storage: () => Storage): Area {
  return {
    update(key, edit) {
      const before = storage().getItem(key);
      const { text } = edit({ text: before, receipts: [] });
      if (text === before) return;
      if (text === null) storage().removeItem(key);
      else storage().setItem(key, text);
    },
    keys: () => Object.keys(storage()),
  };
}

/** Edits a key in one transaction, so that no other tab comes between. Says if its text changed. */
async function transact(values: IDBObjectStore, key: string, edit: Edit): Promise<boolean> {
  const receiptsKey = `attune-applied:${key}`;
  const finished = promisifyRequest(values.transaction);
  const [text, receipts] = [values.get(key), values.get(receiptsKey)];
  let hasChanged = false;
  let failure: unknown;
  receipts.onsuccess = () => {
    try {
      const before: Contents = { text: text.result ?? null, receipts: receipts.result ?? [] };
      const after = edit(before);
      if (values.transaction.mode === 'readonly') return;
      hasChanged = after.text !== before.text;
      if (hasChanged) putOrDelete(values, key, after.text);
      if (after.receipts !== before.receipts)
        putOrDelete(values, receiptsKey, after.receipts.length > 0 ? after.receipts : null);
    } catch (error) {
      failure = error;
      // Half a write must not commit. This throws only if the browser has aborted it already.
      Try_.sync(() => values.transaction.abort());
    }
  };
  await finished.catch((error) => Promise.reject(failure ?? error));
  return hasChanged;
}

function putOrDelete(values: IDBObjectStore, key: string, value: unknown): void {
  if (value === null) values.delete(key);
  else values.put(value, key);
}

const indexed: Area = {
  update: (key, edit) =>
    inTurn(`attune-pending:${key}`, async () => {
      const run = (mode: IDBTransactionMode): Promise<boolean> =>
        inDatabase((store) => store(mode, (values) => transact(values, key, edit)));
      try {
        // Unlike Web Storage, IndexedDB has no event for a change.
        if (await run('readwrite')) tellTabs(`indexed ${key}`);
      } catch (error) {
        // A full database may refuse even to begin a write, and can still be read.
        await run('readonly');
        throw error;
      }
    }),
  keys: () => inDatabase((store) => keys<string>(store)),
};

/** The three areas, by name. */
export const areas: Record<AreaName, Area> = {
  local: /* @__PURE__ */ webStorage(() => localStorage),
  session: /* @__PURE__ */ webStorage(() => sessionStorage),
  indexed,
};
