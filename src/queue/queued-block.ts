import { inTurn } from './lanes.js';

/**
 * Wraps a function so that calls with equal arguments take turns. Others run side by side.
 * Arguments are compared one by one with `Object.is`.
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
    const twin = [...calls].find((call) => areEqual(call.args, args));
    const call = { args, lane: twin?.lane ?? {} };
    calls.add(call);
    return inTurn(call.lane, () => work.apply(this, args)).finally(() => calls.delete(call));
  };
}

function areEqual(left: unknown[], right: unknown[]): boolean {
  return left.length === right.length && left.every((value, at) => Object.is(value, right[at]));
}
