// A sandbox has no IndexedDB. This one is in memory, and lasts until the next run.
import { IDBKeyRange, indexedDB } from 'fake-indexeddb';

Object.defineProperties(window, {
  indexedDB: { value: indexedDB },
  IDBKeyRange: { value: IDBKeyRange },
});
