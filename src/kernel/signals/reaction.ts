import { enqueue } from '../queue/jobs.js';
import { shared } from '../queue/shared.js';
import { DIRTY, PENDING, Reader, WATCHING } from './graph.js';
import { awaitedBy } from './not-yet.js';
import { type Owner, running } from './owner.js';

/** How often one effect may run in one drain before it counts as a loop. */
const MOST_RUNS = 100;

/** The graph's side of an effect: it runs again, on the queue, when what it read has changed. */
export abstract class Reaction extends Reader {
  /** The drain of the last run, and the count of runs in it. */
  private drain = 0;
  private runs = 0;

  /** Queues the next run. The graph calls it. */
  wake(): void {
    this.flags &= ~WATCHING;
    enqueue(this);
  }

  /** The queued job. */
  run(): void {
    if (this.flags & (DIRTY | PENDING)) this.settle();
  }

  override settle(): void {
    super.settle();
    if (this.ended || this.flags & WATCHING) return;
    if (this.isStale() && !this.isLooping()) this.execute();
    else this.flags = WATCHING;
  }

  /** Runs now. An error is reported, and the effect stays subscribed to what it read till then. */
  execute(): void {
    this.endChildren();
    if (this.ended) return;
    try {
      this.computeTracked(WATCHING);
    } catch (error) {
      if (!this.trackLater(() => awaitedBy(this))) this.fail(error);
    }
    // The graph does not wake a running node, but one that changed what it read is not done.
    if (this.flags & (DIRTY | PENDING)) this.wake();
  }

  /** Counts a run, and reports the one that is too many. */
  private isLooping(): boolean {
    if (this.drain !== shared.drains) this.runs = 0;
    this.drain = shared.drains;
    if (++this.runs <= MOST_RUNS) return false;
    const fix = 'Do not write what it reads, or read that in untrack().';
    this.fail(new Error(`An effect woke itself ${MOST_RUNS} times in a row. ${fix}`));
    return true;
  }
}

class Callback extends Reaction {
  readonly #callback: () => unknown;

  constructor(parent: Owner | undefined, callback: () => unknown) {
    super(parent);
    this.#callback = callback;
  }

  protected compute(): void {
    this.#callback();
  }
}

/** Runs `callback` now, and again when what it read has changed, until `owner` ends. */
export function react(callback: () => unknown, owner: Owner | undefined = running.owner): Reaction {
  const reaction = new Callback(owner, callback);
  if (owner?.ended) reaction.end();
  reaction.execute();
  return reaction;
}
