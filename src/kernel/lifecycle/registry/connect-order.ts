import { contains } from '../../dom/nodes.js';
import type { Binding } from './binding.js';

/**
 * Starts bindings as they come in document order, but holds back those that follow the children.
 */
export class ConnectOrder {
  readonly #isFresh: boolean;
  readonly #held: Binding[] = [];

  constructor(isFresh: boolean) {
    this.#isFresh = isFresh;
  }

  /** Starts the held bindings whose children are done, now that connecting has come to `element`. */
  reach(element?: Element): void {
    let innermost = this.#held.at(-1);
    while (innermost && !contains(innermost.element, element)) {
      this.#held.pop();
      innermost.start(false);
      innermost = this.#held.at(-1);
    }
  }

  add(binding: Binding): void {
    if (binding.match.behaviour.order === 'after-children') this.#held.push(binding);
    else binding.start(this.#isFresh);
  }
}
