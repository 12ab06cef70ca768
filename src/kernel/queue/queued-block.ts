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
    const equal = [...calls].find((call) => areEqual(call.args, args));
    const call = { args, lane: equal?.lane ?? {} };
    calls.add(call);
    return inTurn(call.lane, () => work.apply(this, args)).finally(() => calls.delete(call));
  };
}

/** Arrays and plain objects are equal by their content, as far down as arguments are likely to go. */
function areEqual(left: unknown, right: unknown, depth = 10): boolean {
  if (Object.is(left, right)) return true;
  if (depth === 0 || !left || !right) return false;
  const kind = Object.getPrototypeOf(left);
  if (
    kind !== Object.getPrototypeOf(right) ||
    (kind !== Object.prototype && kind !== Array.prototype)
  )
    return false;
  const entries = Object.entries(left);
  const isAlike = ([key, value]: [string, unknown]): boolean =>
    areEqual(value, (right as Record<string, unknown>)[key], depth - 1);
  return entries.length === Object.keys(right).length && entries.every(isAlike);
}
