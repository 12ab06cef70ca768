import { isPromise } from '../../queue/jobs.js';
import { report } from '../../queue/report.js';
import { runIn, running } from '../../signals/owner.js';
import { awaitFor } from '../../signals/run.js';
import type { Binding } from '../registry/binding.js';

/** Runs a binding's code because something happened. Each failure is news, so each is reported. */
export function callFor(binding: Binding, work: () => unknown): void {
  try {
    runIn(undefined, () => {
      const result = work();
      if (isPromise(result)) watchPromise(result, binding);
    });
  } catch (error) {
    report(error, binding.origin);
  }
}

/** Reports it as a binding's failure if a promise is rejected. */
export function watchPromise(promise: PromiseLike<unknown>, binding: Binding): void {
  awaitFor(running.owner ?? binding, promise, undefined, (error) => report(error, binding.origin));
}
