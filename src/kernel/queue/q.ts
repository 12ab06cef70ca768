import { enqueue, flush, idle } from './jobs.js';
import { COMMON_LANE, type Turn, takeTurn } from './lanes.js';

/**
 * The one FIFO queue. Jobs start in the order queued and drain in a microtask.
 *
 * @example
 * count.value++;
 * await Q.idle(); // the page now shows the new count
 */
export const Q = {
  /** Queues a job. One that throws is reported; one that awaits holds up no other. */
  push: (job: () => unknown): void => enqueue(job),
  /** Runs what waits, now. */
  flush,
  /** Resolves when nothing waits or is in flight. */
  idle,
  /** Takes the common lane, in order of asking. Call `resume` to pass it on. */
  fifo: (): Promise<Turn> => takeTurn(COMMON_LANE),
  /** Takes the lane of `id`, in order of asking. Call `resume` to pass it on. */
  unique: (id: unknown): Promise<Turn> => takeTurn(id),
};
