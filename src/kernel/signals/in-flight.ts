import { inFlight } from '../queue/jobs.js';
import { type Owner, onEnd } from './owner.js';

/** Makes `Q.idle()` wait until `owner` ends, or until `work` settles if that comes first. */
export function inFlightFor(owner: Owner, work?: PromiseLike<unknown>): void {
  inFlight(
    new Promise<unknown>((resolve) => {
      onEnd(() => resolve(undefined), owner);
      work?.then(resolve, resolve);
    }),
  );
}
