import { type Owner, onEnd, runGuarded } from '../signals/owner.js';

/** Callbacks by node, each of which ends with its owner. */
export class Watchers<News> {
  readonly #byNode = new WeakMap<Node, Set<(news: News) => void>>();

  /** Adds a callback. `onEmpty` runs when the node's last one has ended. */
  add(node: Node, owner: Owner, callback: (news: News) => void, onEmpty?: () => void): Owner {
    const callbacks = this.#byNode.get(node) ?? new Set();
    const guarded = (news: News): void => runGuarded(owner, () => callback(news));
    this.#byNode.set(node, callbacks.add(guarded));
    return onEnd(() => {
      callbacks.delete(guarded);
      if (callbacks.size === 0) onEmpty?.();
    }, owner);
  }

  tell(node: Node, news: News): void {
    for (const callback of this.#byNode.get(node) ?? []) callback(news);
  }
}
