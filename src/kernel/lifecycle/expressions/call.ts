import { enqueue, isPromise } from '../../queue/jobs.js';
import { report } from '../../queue/report.js';
import { Owner, onEnd, runIn, running } from '../../signals/owner.js';
import { awaitFor } from '../../signals/run.js';
import type { Binding } from '../registry/binding.js';

/** Runs a binding's code because something happened. Each failure is news, so each is reported. */
export function callFor(binding: Binding, work: () => unknown): void {
  noteActing(binding);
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

/** The bindings whose handlers have just run, and whose changes the page may not show yet. */
const acting = /* @__PURE__ */ new Map<Binding, object>();

/** Notes that a binding's handler runs. If its element goes in the same update, it did that itself. */
export function noteActing(binding: Binding): void {
  if (running.reader) return;
  const turn = {};
  acting.set(binding, turn);
  // The job's microtask follows the drain that shows the changes.
  enqueue(() => queueMicrotask(() => acting.get(binding) === turn && acting.delete(binding)));
}

/**
 * An owner for what an expression starts and waits for, such as a timeout. It ends with the running
 * effect, or else with the element, unless the element's own handler removes it: that handler is
 * not done. Then it ends with what was around the element.
 */
export function lifetimeFor(binding: Binding): Owner {
  if (running.owner) return new Owner(running.owner);
  const lifetime = new Owner(undefined);
  const tieTo = (owner: Owner): void => {
    const tie = onEnd(() => {
      if (lifetime.ended) return;
      if (owner !== binding || !acting.has(binding)) return lifetime.end();
      let around = binding.parent;
      while (around?.ended) around = around.parent;
      if (around) tieTo(around);
    }, owner);
    onEnd(() => tie.end(), lifetime);
  };
  noteActing(binding);
  tieTo(binding);
  return lifetime;
}
