let now = 0;

/**
 * The time before anything happened. Offline copies are this old.
 *
 * @example
 * tick() > LONG_AGO; // true
 */
export const LONG_AGO = 0;

/**
 * A number higher than all before it. It orders the requests, pushes and writes of every model.
 *
 * @example
 * const askedAt = tick();
 */
export function tick(): number {
  return ++now;
}
