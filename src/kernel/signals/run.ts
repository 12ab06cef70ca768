import { inFlight, isPromise } from '../queue/jobs.js';
import type { Reader } from './graph.js';
import { abortSignal, Owner, onEnd, runIn } from './owner.js';

/**
 * What one run of an effect or of a derived value is given.
 *
 * @example
 * new Derived(async ({ track, signal }) => {
 *   const reply = await fetch('/prices', { signal });
 *   return (await reply.json())[track(currency)];
 * });
 */
export interface RunContext {
  /** Reads a signal and subscribes to it, also after an `await`. */
  readonly track: <T>(signal: { readonly value: T }) => T;
  /** Aborts when a newer run starts, or the owner ends. */
  readonly signal: AbortSignal;
}

/** One run of a reader. Its helpers are made when they are asked for. */
export class Run implements RunContext {
  readonly #reader: Reader;
  #life?: Owner;
  #signal?: AbortSignal;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  get track(): RunContext['track'] {
    const life = this.lifetime();
    return (signal) => (life.ended ? signal.value : this.#reader.trackLater(() => signal.value));
  }

  get signal(): AbortSignal {
    this.#signal ??= abortSignal(this.lifetime());
    return this.#signal;
  }

  /** A reader ends its children before it runs again, so a child lives as long as the run. */
  lifetime(): Owner {
    this.#life ??= onEnd(() => {}, this.#reader);
    return this.#life;
  }
}

/**
 * Awaits work for an owner. `Q.idle()` waits for it too, and a rejection is reported, while the
 * owner lives.
 */
export function awaitFor<T>(
  owner: Owner,
  work: PromiseLike<T>,
  resolve?: (value: T) => void,
  reject = (error: unknown): void => owner.fail(error),
): void {
  const wait = new Owner(owner);
  if (owner.ended) wait.end();
  const result = Promise.resolve(work);
  inFlightFor(wait, result);
  result
    .then(resolve)
    .catch((error) => {
      const wasCancelled = wait.ended && error?.name === 'AbortError';
      if (!wasCancelled) reject(error);
    })
    .finally(() => wait.end());
}

/** Makes `Q.idle()` wait until `owner` ends, or until `work` settles if that comes first. */
export function inFlightFor(owner: Owner, work?: PromiseLike<unknown>): void {
  inFlight(
    new Promise<unknown>((resolve) => {
      onEnd(() => resolve(undefined), owner);
      work?.then(resolve, resolve);
    }),
  );
}

/** If a callback gave a function, or a promise of one, runs it when `owner` ends or runs again. */
export function keepCleanup(result: unknown, owner: Owner): void {
  if (typeof result === 'function') onEnd(() => result(), owner);
  else if (isPromise(result)) awaitFor(owner, result, (value) => keepCleanup(value, owner));
}

/** Runs a user's callback for an owner. It may be async, and may return a cleanup. */
export function runFor(owner: Owner, callback: () => unknown): void {
  keepCleanup(runIn(owner, callback), owner);
}
