import { enqueue, inFlight } from '../../queue/jobs.js';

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
