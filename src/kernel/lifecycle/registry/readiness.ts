import { enqueue, inFlight } from '../../queue/jobs.js';
import { shared } from '../../queue/shared.js';
import { Cell } from '../../signals/cell.js';
import type { Owner } from '../../signals/owner.js';

/**
 * Queues a job once the parser is done. Until then, a list or a template may be only half there.
 */
export function whenParsed(job: () => void): void {
  if (document.readyState !== 'loading') enqueue(job);
  else {
    // This comes before deferred scripts, so a script in the head is ahead of any later copy.
    const parsed = new Promise((resolve) =>
      document.addEventListener('readystatechange', resolve, { once: true }),
    );
    inFlight(parsed.then(() => enqueue(job)));
  }
}

/** Queues a job once the page has loaded, and so has had its chance to register everything. */
export function whenLoaded(job: () => void): void {
  if (document.readyState === 'complete') enqueue(job);
  else window.addEventListener('load', () => enqueue(job), { once: true });
}

const waits = /* @__PURE__ */ new WeakMap<Owner, Cell<boolean>>();

/** Whether what an owner lacks may yet come. It waits once: until the page and its requests are done. */
export function isPageStillComing(owner: Owner): boolean {
  let wait = waits.get(owner);
  if (!wait) {
    const isWaiting = new Cell(true);
    whenLoaded(async () => {
      await Promise.all(shared.inFlight);
      enqueue(() => isWaiting.write(false));
    });
    waits.set(owner, isWaiting);
    wait = isWaiting;
  }
  return wait.read();
}
