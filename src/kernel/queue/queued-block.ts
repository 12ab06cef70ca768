import { isEqual } from './equal.js';
import { inTurn } from './lanes.js';

/**
 * Wraps a function so that calls with equal arguments take turns. Others run side by side.
 *
 * @example
 * const save = QueuedBlock((id) => fetch(`/notes/${id}`, { method: 'PUT' }));
 * save(1); save(2); save(1); // the third call waits for the first
 */
export function QueuedBlock<Args extends unknown[], Result>(
  work: (...args: Args) => Result | PromiseLike<Result>,
): (...args: Args) => Promise<Result> {
  const calls = new Set<{ args: Args; lane: object }>();
  return function (this: unknown, ...args: Args): Promise<Result> {
    const equal = [...calls].find((call) => isEqual(call.args, args));
    const call = { args, lane: equal?.lane ?? {} };
    calls.add(call);
    return inTurn(call.lane, () => work.apply(this, args)).finally(() => calls.delete(call));
  };
}
