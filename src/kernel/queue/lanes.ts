import { inFlight } from './jobs.js';
import { shared } from './shared.js';

/**
 * A turn in a lane. The next in line waits until `resume` is called.
 *
 * @example
 * const { resume } = await Q.fifo();
 */
export interface Turn {
  /** Ends the turn. */
  resume(): void;
}

/** The lane of `Q.fifo()`. No id of a user's equals it, and all copies agree on it. */
export const COMMON_LANE: symbol = /* @__PURE__ */ Symbol.for('attune.fifo');

/** Joins a lane at its end. `ahead` is the turn to wait for, unless the lane is free. */
function join(lane: unknown): Turn & { ahead?: Promise<void> } {
  const { lanes } = shared;
  const ahead = lanes.get(lane);
  let finish: () => void;
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  lanes.set(lane, finished);
  const resume = (): void => {
    if (lanes.get(lane) === finished) lanes.delete(lane);
    finish();
  };
  return { ahead, resume };
}

/** Resolves when all who asked for the lane earlier have resumed. */
export async function takeTurn(lane: unknown): Promise<Turn> {
  const { ahead, resume } = join(lane);
  await ahead;
  return { resume };
}

/** Runs `work` in its turn, at once if the lane is free. `Q.idle()` waits for it. */
export function inTurn<T>(lane: unknown, work: () => T | PromiseLike<T>): Promise<T> {
  const { ahead, resume } = join(lane);
  const run = async (): Promise<T> => {
    try {
      if (ahead) await ahead;
      const result = work();
      // Plain work frees the lane at once, so that the next event's listener runs in time too.
      return result instanceof Promise ? await result : result;
    } finally {
      resume();
    }
  };
  return inFlight(run());
}
