import { createStore, type UseStore } from 'idb-keyval';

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
