let now = 0;

/** The time before anything happened. Offline copies are this old. */
export const LONG_AGO = 0;

/** A number higher than all before it. It orders the requests, pushes and writes of every model. */
export function tick(): number {
  return ++now;
}
