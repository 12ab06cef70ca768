import { shared } from '../../queue/shared.js';

type Listener = (records: MutationRecord[]) => void;

/** The page's one MutationObserver. It knows nothing of what is done with its records. */
class PageObserver {
  readonly listeners = new Set<Listener>();
  /** The watched trees, the document first. `observe` adds to them. */
  roots = (): Node[] => [document];
  readonly #options = new WeakMap<Node, MutationObserverInit>();
  #native?: MutationObserver;
  #attributeFilter?: () => string[];

  /** Starts to watch all trees, for nodes and for the attributes that `names` gives. */
  setFilter(names: () => string[]): void {
    this.#attributeFilter = names;
    for (const root of this.roots()) this.watchTree(root);
  }

  /** Watches a tree as the others are watched, if they are yet. */
  watchTree(root: Node): void {
    // Asked anew, as the browser copies the names for each tree, and many may have gone.
    const attributeFilter = this.#attributeFilter?.();
    if (attributeFilter) this.watch(root, { childList: true, subtree: true, attributeFilter });
  }

  /** Asks for more records about one node. They cannot be stopped, so listeners must filter. */
  watch(node: Node, options: MutationObserverInit): void {
    if (!this.#native) {
      this.#native = new MutationObserver((records) => this.#deliver(records));
      shared.beforeDrain.add(() => this.catchUp());
    }
    // Observing a node again would replace what was asked for before.
    const merged = { ...this.#options.get(node), ...options };
    this.#options.set(node, merged);
    this.#native.observe(node, merged);
  }

  /** Delivers the waiting records now. */
  catchUp(): void {
    const records = this.#native?.takeRecords();
    if (records?.length) this.#deliver(records);
  }

  #deliver(records: MutationRecord[]): void {
    // A window that jsdom has closed still delivers records, but has no document.
    if (!globalThis.document) return;
    // At once, since a job that waits may rely on it. `Q.idle()` takes it for a drain.
    shared.drains++;
    for (const listener of this.listeners) listener(records);
  }
}

/**
 * The page's one MutationObserver.
 *
 * @example
 * observer.listeners.add((records) => console.log(records.length));
 */
export const observer: PageObserver = /* @__PURE__ */ new PageObserver();
