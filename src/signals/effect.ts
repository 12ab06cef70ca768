import { isPromise } from '../queue/jobs.js';
import { type Owner, onEnd, running } from './owner.js';
import { type Reaction, react } from './reaction.js';
import { awaitFor, Run, type RunContext } from './run.js';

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
      if (!isPromise(result)) return keepCleanup(result, reaction);
      const life = run.lifetime();
      awaitFor(life, result, (cleanup) => keepCleanup(cleanup, life));
    });
  }

  /** Ends the effect, and runs its cleanup. */
  remove$(): void {
    this.reaction.end();
  }
}

/** Runs what a callback returned, if that is a function, when `owner` ends or runs again. */
export function keepCleanup(result: unknown, owner: Owner): void {
  if (typeof result === 'function') onEnd(result as () => unknown, owner);
}
