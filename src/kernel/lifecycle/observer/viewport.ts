import { Watchers } from '../../dom/watchers.js';
import { enqueue } from '../../queue/jobs.js';
import type { Owner } from '../../signals/owner.js';

const watchers = /* @__PURE__ */ new Watchers<boolean>();
let intersections: IntersectionObserver | undefined;

/**
 * Tells when an element comes into view and when it leaves again, until the result or `owner` ends.
 */
export function watchViewport(
  element: Element,
  owner: Owner,
  callback: (isInView: boolean) => void,
): Owner {
  intersections ??= new IntersectionObserver(tell);
  const observer = intersections;
  // Observing anew makes the browser tell the present state, which a second watcher needs too.
  observer.unobserve(element);
  observer.observe(element);
  let wasInView = false;
  const tellChange = (isInView: boolean): void => {
    if (isInView === wasInView) return;
    wasInView = isInView;
    callback(isInView);
  };
  return watchers.add(element, owner, tellChange, () => observer.unobserve(element));
}

/** Not a closure, which would keep the first element for as long as the observer lives. */
function tell(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries)
    enqueue(() => watchers.tell(target, isIntersecting));
}
