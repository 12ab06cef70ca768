import { contains } from '../../dom/nodes.js';
import type { Binding } from './binding.js';

/** Starts bindings as they come in document order, but holds back those that follow the children. */
export class ConnectOrder {
  readonly #isFresh: boolean;
  #held?: Binding[];

  constructor(isFresh: boolean) {
    this.#isFresh = isFresh;
  }

  /** Starts the held bindings whose children are done, now that the pass has come to `element`. */
  reach(element?: Element): void {
    const held = this.#held;
    while (held?.[0] && !contains(held.at(-1)!.element, element)) held.pop()!.start(false);
  }

  add(binding: Binding): void {
    if (binding.match.behaviour.order === 'after-children') (this.#held ??= []).push(binding);
    else binding.start(this.#isFresh);
  }
}
