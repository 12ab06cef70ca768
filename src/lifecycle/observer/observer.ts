import { shared } from '../../queue/shared.js';

type Listener = (records: MutationRecord[]) => void;

/** The page's one MutationObserver. It knows nothing of what is done with its records. */
class PageObserver {
  readonly listeners = new Set<Listener>();
  readonly #roots = new Set<WeakRef<Node>>();
  readonly #known = new WeakSet<Node>();
  readonly #options = new WeakMap<Node, MutationObserverInit>();
  #native?: MutationObserver;
  #attributeFilter?: string[];

  /** The watched trees that still exist, the document first. */
  roots(): Node[] {
    const roots: Node[] = [document];
    for (const reference of this.#roots) {
      const root = reference.deref();
      if (root) roots.push(root);
      else this.#roots.delete(reference);
    }
    return roots;
  }

  /** Watches another tree, and says whether it is new. */
  addRoot(root: Node): boolean {
    if (root === document || this.#known.has(root)) return false;
    this.#known.add(root);
    this.#roots.add(new WeakRef(root));
    if (this.#attributeFilter) this.#watchTree(root);
    return true;
  }

  /** Starts to watch all trees, for nodes and for these attributes. */
  setFilter(names: string[]): void {
    this.#attributeFilter = names;
    for (const root of this.roots()) this.#watchTree(root);
  }

  /** Asks for more records about one node. They cannot be stopped, so listeners must filter. */
  watch(node: Node, options: MutationObserverInit): void {
    if (!this.#native) shared.beforeDrain.add(() => this.catchUp());
    this.#native ??= new MutationObserver((records) => this.#deliver(records));
    // Observing a node again would replace what was asked for before.
    this.#options.set(node, { ...this.#options.get(node), ...options });
    this.#native.observe(node, this.#options.get(node));
  }

  /** Delivers the waiting records now. */
  catchUp(): void {
    const records = this.#native?.takeRecords();
    if (records?.[0]) this.#deliver(records);
  }

  #watchTree(root: Node): void {
    this.watch(root, { childList: true, subtree: true, attributeFilter: this.#attributeFilter });
  }

  #deliver(records: MutationRecord[]): void {
    // At once, since a job that waits may rely on it. `Q.idle()` takes it for a drain.
    shared.drains++;
    for (const listener of this.listeners) listener(records);
  }
}

/** The page's one MutationObserver. */
export const observer: PageObserver = /* @__PURE__ */ new PageObserver();
