/** Work for the queue. Effects are queued as objects, so that waking one allocates nothing. */
export type Job = (() => unknown) | { run(): void };

/** What all copies of Attune on a page have in common. Other versions read these names too. */
export interface Shared {
  /** The jobs of this drain; those from `started` on still wait. */
  jobs: (Job | undefined)[];
  started: number;
  /** Counts drains, which lets an effect tell that it runs over and over within one. */
  drains: number;
  /** The last turn taken in each lane. */
  lanes: Map<unknown, Promise<void>>;
  /** What `Q.idle()` waits for. */
  inFlight: Set<Promise<unknown>>;
  /** Run before each drain that a microtask starts, so that no job works on a page that is gone. */
  beforeDrain: Set<() => void>;
  /** The opening comments of the regions in use. Any other comes from a snapshot. */
  markers: WeakSet<object>;
  /** How many attribute names have been made up. */
  madeUp: number;
  /** The prefix of the directives, set by the copy that attached them. */
  prefix?: string;
}

function findShared(): Shared {
  const page = globalThis as unknown as Record<symbol, Shared | undefined>;
  const key = Symbol.for('attune');
  page[key] ??= {
    jobs: [],
    started: 0,
    drains: 0,
    lanes: new Map(),
    inFlight: new Set(),
    beforeDrain: new Set(),
    markers: new WeakSet(),
    madeUp: 0,
  };
  return page[key];
}

/**
 * The queue's state, which is one object for all copies of Attune on a page.
 *
 * @example
 * shared === window.Attune.shared; // true, also in a second copy
 */
export const shared: Shared = /* @__PURE__ */ findShared();
