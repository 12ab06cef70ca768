import { inTurn } from '../queue/lanes.js';
import { report } from '../queue/report.js';
import { runIn, running } from './owner.js';

/**
 * Makes event listeners that fit the queue.
 *
 * @example
 * form.addEventListener('submit', Event_.listener(async (event) => {
 *   event.preventDefault();
 *   await fetch('/save', { method: 'POST', body: new FormData(form) });
 * }));
 */
export const Event_ = {
  /**
   * A listener whose runs take turns, in the owner and scope where it was made. A run that need
   * not wait starts within the event. None starts after the owner has ended.
   */
  listener<E extends Event>(handler: (event: E) => unknown): (event: E) => Promise<void> {
    const { owner } = running;
    const lane = {};
    return async (event) => {
      try {
        await inTurn(lane, () => owner?.ended || runIn(owner, () => handler(event)));
      } catch (error) {
        if (owner) owner.fail(error);
        else report(error);
      }
    };
  },
};
