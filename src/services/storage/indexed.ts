// IndexedDB as a place to store in. Unlike Web Storage, it has no event for a change.
import { createStore, keys, promisifyRequest, type UseStore } from 'idb-keyval';
import { inTurn } from '../../kernel/queue/lanes.js';
import { Try_ } from '../../kernel/queue/try.js';
import type { Contents, Edit } from './change.js';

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

/** The area `indexed`. */
export const indexedArea = {
  update: (key: string, edit: Edit): Promise<void> =>
    inTurn(`attune-pending:${key}`, async () => {
      const run = (mode: IDBTransactionMode): Promise<boolean> =>
        inDatabase((store) => store(mode, (values) => transact(values, key, edit)));
      try {
        if (await run('readwrite')) tellTabs(`indexed ${key}`);
      } catch (error) {
        // A full database may refuse even to begin a write, and can still be read.
        await run('readonly');
        throw error;
      }
    }),
  keys: (): Promise<string[]> => inDatabase((store) => keys<string>(store)),
};

let store: UseStore | undefined;

/** Runs an operation of idb-keyval on Attune's database. If it fails, it gets a new connection. */
export function inDatabase<T>(operation: (store: UseStore) => Promise<T>): Promise<T> {
  const attempt = async (): Promise<T> => {
    store ??= connect();
    return operation(store);
  };
  const first = attempt();
  const used = store;
  return first.catch(() => {
    // idb-keyval waits for a `close` event, which only comes when the browser forces the close.
    if (store === used) store = undefined;
    return attempt();
  });
}

function connect(): UseStore {
  const use = createStore('attune', 'values');
  return (mode, callback) =>
    use(mode, (values) => {
      const { db } = values.transaction;
      // An open connection would block for ever whoever deletes or upgrades the database.
      db.onversionchange = () => db.close();
      return callback(values);
    });
}

/** A line to the other tabs, if there can be one. Firefox refuses it where cookies are blocked. */
export function openChannel(): BroadcastChannel | undefined {
  const [channel] = Try_.sync(() => new BroadcastChannel('attune-storage'));
  return channel;
}

/** Says which value has changed. The write may outlive all listening, so it has its own channel. */
function tellTabs(id: string): void {
  const channel = openChannel();
  channel?.postMessage(id);
  channel?.close();
}
