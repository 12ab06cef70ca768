import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { Source } from '../../../kernel/signals/graph.js';
import { runFor } from '../../../kernel/signals/run.js';

/** When a hook runs. */
export type Moment =
  'propChanged' | 'beforeUpdate' | 'firstUpdated' | 'updated' | 'adopted' | 'formReset';

/** What a component has asked to hear of during one stay on the page. */
export class Hooks {
  /** Owns all that the component has made during this stay. */
  readonly binding: Binding;
  /** Changes when the component asks for an update. */
  readonly updateRequests = new Source();
  hearsAttributes = false;
  readonly #callbacks: [Moment, (news: never) => unknown][] = [];

  constructor(binding: Binding) {
    this.binding = binding;
  }

  add(moment: Moment, callback: (news: never) => unknown): void {
    this.#callbacks.push([moment, callback]);
  }

  run(moment: Moment, news?: unknown): void {
    for (const [wanted, callback] of this.#callbacks) {
      if (wanted === moment) this.runSafely(() => callback(news as never));
    }
  }

  /** Runs a callback, so that its failure stops nothing else. */
  runSafely(callback: () => unknown): void {
    const { binding } = this;
    try {
      if (!binding.ended) runFor(binding, callback);
    } catch (error) {
      binding.fail(error);
    }
  }
}
