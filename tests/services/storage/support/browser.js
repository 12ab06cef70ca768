// A browser in which the test decides when anything happens: tabs that share local storage and
// IndexedDB, and transactions, messages and timers that each wait for their step.
import { fileURLToPath } from 'node:url';
import { createContext, Script } from 'node:vm';
import { buildSync } from 'esbuild';
import { flagsFor, PARTS } from '../../../../scripts/parts.js';

const { outputFiles } = buildSync({
  entryPoints: [
    fileURLToPath(new URL('../../../../src/services/storage/define-storage.ts', import.meta.url)),
  ],
  bundle: true,
  globalName: 'Attune',
  define: { ...flagsFor(PARTS), DEV: 'false' },
  write: false,
});
const library = new Script(outputFiles[0].text);

/** Lets all microtasks run. */
export const settle = () => new Promise(setImmediate);

export class Browser {
  local = new Map();
  database = new Map();
  /** The area whose writes fail, if any. */
  full = undefined;
  now = 1766000000000;
  tabs = new Set();
  transactions = [];

  /** Runs one half of the oldest transaction: first its requests, then its commit. */
  stepDatabase() {
    if (this.transactions[0]?.step()) this.transactions.shift();
  }

  tellOthers(sender, deliver) {
    for (const tab of this.tabs) if (tab !== sender) tab.inbox.push(() => deliver(tab));
  }

  /** Lets everything happen that is waiting to. */
  async finish() {
    for (let rounds = 0; rounds < 1000; rounds++) {
      await settle();
      const busy = [...this.tabs].find((tab) => tab.inbox.length + tab.timers.size > 0);
      if (this.transactions.length > 0) this.stepDatabase();
      else if (!busy) return;
      else if (busy.inbox.length > 0) busy.deliver();
      else busy.fireTimer();
    }
    throw new Error('The tabs never come to rest.');
  }
}

export class Tab {
  inbox = [];
  timers = new Map();
  reports = [];
  channels = new Set();
  window = new EventTarget();
  #browser;
  #context;
  #lastTimer = 0;

  constructor(browser) {
    this.#browser = browser;
    browser.tabs.add(this);
    const document = Object.assign(new EventTarget(), { hidden: false });
    document.addEventListener('attune:error', (event) => {
      event.preventDefault();
      this.reports.push(event.detail.message);
    });
    this.#context = createContext({
      ...{ AbortController, CustomEvent, console, crypto, document, window: this.window },
      localStorage: localStorageOf(browser, this),
      indexedDB: { open: () => openDatabase(browser, this) },
      BroadcastChannel: channelClassOf(browser, this),
      setTimeout: (callback) => this.timers.set(++this.#lastTimer, callback) && this.#lastTimer,
      clearTimeout: (id) => this.timers.delete(id),
      now: () => browser.now,
    });
    this.run(() => (Date.now = now));
    library.runInContext(this.#context);
  }

  /** Calls a function as a script of the page, so that what it makes are the page's objects. */
  run(work, ...args) {
    const source = `(${work})(...${JSON.stringify(args)})`;
    return new Script(source).runInContext(this.#context);
  }

  deliver() {
    this.inbox.shift()?.();
  }

  fireTimer() {
    const [id, callback] = this.timers.entries().next().value ?? [];
    this.timers.delete(id);
    callback?.();
  }

  /** Closes at once: the page hears `pagehide`, and its transactions are abandoned. */
  async close() {
    this.window.dispatchEvent(new Event('pagehide'));
    await settle();
    this.#browser.tabs.delete(this);
    this.#browser.transactions = this.#browser.transactions.filter(({ tab }) => tab !== this);
  }
}

function localStorageOf(browser, tab) {
  const tell = (key, newValue) =>
    browser.tellOthers(tab, ({ window }) =>
      window.dispatchEvent(Object.assign(new Event('storage'), { key, newValue })),
    );
  const methods = {
    getItem: (key) => browser.local.get(key) ?? null,
    setItem(key, text) {
      if (browser.full === 'local') throw new Error('The quota has been exceeded.');
      browser.local.set(key, text);
      tell(key, text);
    },
    removeItem: (key) => browser.local.delete(key) && tell(key, null),
  };
  return new Proxy(methods, {
    ownKeys: () => [...browser.local.keys()],
    getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
  });
}

function channelClassOf(browser, tab) {
  return class extends EventTarget {
    constructor() {
      super();
      tab.channels.add(this);
    }
    postMessage(data) {
      // The other channels of the sender's own page hear it too.
      browser.tellOthers(undefined, ({ channels }) => {
        for (const channel of channels)
          channel.dispatchEvent(new MessageEvent('message', { data }));
      });
    }
    close() {
      tab.channels.delete(this);
    }
  };
}

function openDatabase(browser, tab) {
  const db = { transaction: (_name, mode) => new Transaction(browser, tab, db, mode) };
  const request = { result: db };
  queueMicrotask(() => request.onsuccess());
  return request;
}

class Transaction {
  #browser;
  #requests = [];
  #values;

  constructor(browser, tab, db, mode) {
    this.#browser = browser;
    Object.assign(this, { tab, db, mode });
    browser.transactions.push(this);
  }

  objectStore() {
    const request = (work) => {
      const made = {};
      this.#requests.push(() => {
        made.result = work();
        made.onsuccess?.();
      });
      return made;
    };
    const write = (work) => {
      this.hasWritten = true;
      return request(work);
    };
    return {
      transaction: this,
      get: (key) => request(() => structuredClone(this.#values.get(key))),
      put: (value, key) => write(() => this.#values.set(key, structuredClone(value))),
      delete: (key) => write(() => this.#values.delete(key)),
    };
  }

  abort() {
    this.error = new Error('The transaction was aborted.');
  }

  /** Says whether the transaction is over. */
  step() {
    if (!this.#values) {
      this.#values = new Map(this.#browser.database);
      for (const run of this.#requests) run();
      return false;
    }
    if (this.hasWritten && this.#browser.full === 'indexed') this.abort();
    if (this.error) this.onabort?.();
    else {
      this.#browser.database = this.#values;
      this.oncomplete?.();
    }
    return true;
  }
}
