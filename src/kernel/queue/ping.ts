import { enqueue } from './jobs.js';
import { COMMON_LANE, inTurn } from './lanes.js';

/** The newest run asked for in each `unique` lane. Older ones that still wait give way to it. */
const newest = /* @__PURE__ */ new Map<unknown, object>();

/** How many milliseconds a `unique` run waits for a later one to take its place. `App` sets it. */
export const pings = { debounce: 0 };

/**
 * A callback to trigger. `fifo` runs wait for one another; waiting `unique` runs collapse into
 * the last.
 *
 * @example
 * const save = new Ping(false, () => fetch('/save', { method: 'POST' }));
 * input.addEventListener('input', () => save.unique('draft'));
 */
export class Ping {
  readonly #callback: (first: boolean) => unknown;
  readonly #lane: unknown;

  /**
   * @param callAtFirst Whether to queue a run now. Only that run gets `true` as `first`.
   * @param mode The lane of that run, and the default id of `unique()`.
   */
  constructor(
    callAtFirst: boolean,
    callback: (first: boolean) => unknown,
    mode: { fifo: true } | { unique: unknown } = { fifo: true },
  ) {
    const isUnique = 'unique' in mode;
    this.#callback = callback;
    this.#lane = isUnique ? mode.unique : this;
    if (callAtFirst) this.#ask(isUnique ? this.#lane : COMMON_LANE, true);
  }

  /** Queues a run in the common lane. */
  fifo(): void {
    this.#ask(COMMON_LANE, false);
  }

  /** Queues a run in the lane of `id`, in place of any that still waits there. */
  unique(id: unknown = this.#lane): void {
    this.#ask(id, false, pings.debounce);
  }

  #ask(lane: unknown, first: boolean, wait = 0): void {
    const run = (): unknown => {
      if (lane !== COMMON_LANE) {
        if (newest.get(lane) !== run) return undefined;
        newest.delete(lane);
      }
      return this.#callback(first);
    };
    if (lane !== COMMON_LANE) newest.set(lane, run);
    const start = (): unknown => inTurn(lane, run);
    enqueue(wait ? () => new Promise((resolve) => setTimeout(resolve, wait)).then(start) : start);
  }
}
