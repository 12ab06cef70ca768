import { type Owner, onEnd, runGuarded, running } from './owner.js';
import { inFlightFor } from './run.js';

/** Calls back after `ms`, unless the result or `owner` ends first. */
export function delay(ms: number, callback: () => void, owner = running.owner): Owner {
  const timer = setTimeout(() => {
    wait.end();
    runGuarded(wait, callback);
  }, ms);
  const wait = onEnd(() => clearTimeout(timer), owner);
  return wait;
}

/**
 * A `delay` that `Q.idle()` waits for, as it is Attune's own and not one that the author asked for.
 */
export function delayInFlight(ms: number, callback: () => void, owner = running.owner): Owner {
  const wait = delay(ms, callback, owner);
  inFlightFor(wait);
  return wait;
}
