import { isPromise } from '../queue/jobs.js';
import { running } from './owner.js';
import { type Reaction, react } from './reaction.js';
import { keepCleanup, Run, type RunContext } from './run.js';

/**
 * Runs at once, and again on the queue when a signal that it read has changed. It may return a
 * cleanup, and may be async. It ends with whatever was running when it was made.
 *
 * @example
 * const effect = new Effect(() => { document.title = `${unread.value} unread`; });
 * effect.remove$();
 */
export class Effect {
  /** @internal */
  readonly reaction: Reaction;

  constructor(callback: (first: boolean, context: RunContext) => unknown) {
    let runs = 0;
    this.reaction = react(() => {
      const reaction = running.owner as Reaction;
      const run = new Run(reaction);
      const result = callback(runs++ === 0, run);
      keepCleanup(result, isPromise(result) ? run.lifetime() : reaction);
    });
  }

  /** Ends the effect, and runs its cleanup. */
  remove$(): void {
    this.reaction.end();
  }
}

export { Effect as $ };
