import { isPromise } from '../../queue/jobs.js';
import { report } from '../../queue/report.js';
import { runIn } from '../../signals/owner.js';
import { awaitFor } from '../../signals/run.js';
import type { Binding } from '../registry/binding.js';

/** Runs a binding's code because something happened. Each failure is news, so each is reported. */
export function callFor(binding: Binding, work: () => unknown): void {
  const fail = (error: unknown): void => report(error, binding.origin);
  try {
    const result = runIn(undefined, work);
    if (isPromise(result)) awaitFor(binding, result, undefined, fail);
  } catch (error) {
    fail(error);
  }
}
