import { report } from './report.js';
import { type Job, shared } from './shared.js';

/** Queues a job. The first one books the microtask that drains them all. */
export function enqueue(job: Job): void {
  // A promise stays within the engine, where `queueMicrotask` is a far slower call to the browser.
  shared.jobs.push(job);
  if (shared.jobs.length === 1) Promise.resolve().then(drain);
}

function drain(): void {
  try {
    for (const prepare of shared.beforeDrain) prepare();
  } finally {
    flush();
  }
}

/** Runs the waiting jobs, and those that they queue. A job may call it too. */
export function flush(): void {
  const { jobs } = shared;
  if (jobs.length > 0) shared.drains++;
  while (shared.started < jobs.length) {
    const job = jobs[shared.started];
    jobs[shared.started++] = undefined;
    try {
      const result = typeof job === 'function' ? job() : job?.run();
      if (isPromise(result)) inFlight(result).catch(report);
    } catch (error) {
      report(error);
    }
  }
  jobs.length = 0;
  shared.started = 0;
}

/** Whether a value can be awaited. */
export function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function';
}

/** Makes `Q.idle()` wait until `work` settles. */
export function inFlight<T>(work: PromiseLike<T>): Promise<T> {
  const result = Promise.resolve(work);
  const finish = (): void => void shared.inFlight.delete(settled);
  const settled: Promise<void> = result.then(finish, finish);
  shared.inFlight.add(settled);
  return result;
}

/** Mutation records and the `await`s that follow finished work arrive in microtasks of their own. */
const QUIET_MICROTASKS = 12;

/** Resolves when nothing waits or is in flight. */
export async function idle(): Promise<void> {
  for (let quiet = 0; quiet < QUIET_MICROTASKS; quiet++) {
    const { drains, inFlight } = shared;
    const busy = inFlight.size > 0;
    await (busy ? Promise.all(inFlight) : undefined);
    if (busy || drains !== shared.drains) quiet = 0;
  }
}
