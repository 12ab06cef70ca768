import { isPromise } from '../queue/jobs.js';
import { type Owner, onEnd, runIn } from './owner.js';
import { awaitFor } from './run.js';

/** If a callback gave a function, or a promise of one, runs it when `owner` ends or runs again. */
export function keepCleanup(result: unknown, owner: Owner): void {
  if (typeof result === 'function') onEnd(() => result(), owner);
  else if (isPromise(result)) awaitFor(owner, result, (value) => keepCleanup(value, owner));
}

/** Runs a user's callback for an owner. It may be async, and may return a cleanup. */
export function runFor(owner: Owner, callback: () => unknown): void {
  keepCleanup(runIn(owner, callback), owner);
}
