import { INERT } from '../../dom/markup.js';
import { shared } from '../../queue/shared.js';
import { registry } from '../registry/behaviours.js';
import { ignoreAttributes } from '../registry/ignored-regions.js';

type Listener = (records: MutationRecord[]) => void;

/** The one watcher of the page's changes. It knows nothing of what is done with its records. */
class PageObserver {
  readonly listeners = new Set<Listener>();
  readonly #otherTrees = new Set<WeakRef<Node>>();
  readonly #options = new WeakMap<Node, MutationObserverInit>();
  /**
   * The second is for shadow roots. The browser goes through every node that an
   * observer watches before each call, which with thousands of components would slow each change.
   */
  #natives: MutationObserver[] = [];
  #isStarted = false;

  /** Starts to watch all trees, for nodes and for the attributes that are registered now. */
  watchTrees(): void {
    this.#isStarted = true;
    for (const root of this.roots()) this.#watchTree(root);
  }

  /** The watched trees, the document first. */
  roots(): Node[] {
    const roots: Node[] = [document];
    for (const reference of this.#otherTrees) {
      const root = reference.deref();
      if (root) roots.push(root);
      else this.#otherTrees.delete(reference);
    }
    return roots;
  }

  /** Watches a shadow root or another document as the page is watched. */
  addTree(root: Node): void {
    this.#otherTrees.add(new WeakRef(root));
    this.#watchTree(root);
  }

  #watchTree(root: Node): void {
    if (!this.#isStarted) return;
    // Asked anew, as the browser copies the names for each tree, and many may have gone.
    const attributeFilter = [...registry.byAttribute.keys(), ...ignoreAttributes(), INERT];
    this.watch(root, { childList: true, subtree: true, attributeFilter });
  }

  /** Asks for more records about one node. They cannot be stopped, so listeners must filter. */
  watch(node: Node, options: MutationObserverInit): void {
    if (this.#natives.length === 0) {
      const deliver = (records: MutationRecord[]): void => this.catchUp(records);
      this.#natives = [new MutationObserver(deliver), new MutationObserver(deliver)];
      shared.beforeDrain.add(() => this.catchUp());
    }
    // Observing a node again would replace what was asked for before.
    const merged = { ...this.#options.get(node), ...options };
    this.#options.set(node, merged);
    this.#natives[node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? 1 : 0].observe(node, merged);
  }

  /** Delivers the waiting records now, after those that are `taken` already. */
  catchUp(taken: MutationRecord[] = []): void {
    const records = taken.concat(...this.#natives.map((native) => native.takeRecords()));
    if (records.length > 0) this.#deliver(records);
  }

  #deliver(records: MutationRecord[]): void {
    // A window that jsdom has closed still delivers records, but has no document.
    if (!globalThis.document) return;
    // At once, since a job that waits may rely on it. `Q.idle()` takes it for a drain.
    shared.drains++;
    for (const listener of this.listeners) listener(records);
  }
}

/** The one watcher of the page's changes. */
export const observer: PageObserver = /* @__PURE__ */ new PageObserver();
