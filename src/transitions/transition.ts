import { toggleClasses } from '../dom/classes.js';
import { shared } from '../queue/shared.js';

/** The transition that each element is in. */
const running = /* @__PURE__ */ new WeakMap<Element, object>();

/** The name that `at-transition` gives an element's transitions, if it has any. */
export function transitionOf(element: Element | null | undefined): string | undefined {
  const name = element?.getAttribute(`${shared.prefix}transition`)?.trim();
  return name === '' ? 'at' : name;
}

/** Whether an element is entering or leaving. */
export function isInTransition(element: Element): boolean {
  return running.has(element);
}

/** Removes the classes of the transition `name`, which a snapshot may have caught in mid-run. */
export function clearTransition(element: Element, name: string): void {
  running.delete(element);
  for (const phase of ['enter', 'leave']) {
    const step = `${name}-${phase}`;
    toggleClasses(element, `${step}-from ${step}-active ${step}-to`, false);
  }
}

/**
 * Runs the classes of the transition `name`, and calls `done` when the element's animations have
 * ended. A newer transition on the element takes over, and then `done` is never called.
 */
export function transition(
  element: Element,
  name: string,
  phase: 'enter' | 'leave',
  done?: () => void,
): void {
  clearTransition(element, name);
  // A hidden page paints no frames, so nothing would ever end.
  if (document.hidden || globalThis.matchMedia?.('(prefers-reduced-motion)').matches !== false) {
    done?.();
    return;
  }
  const step = `${name}-${phase}`;
  const run = {};
  running.set(element, run);
  toggleClasses(element, `${step}-from ${step}-active`, true);
  requestAnimationFrame(async () => {
    if (running.get(element) !== run) return;
    // Asking for the animations makes the browser work out the styles to start from.
    element.getAnimations();
    toggleClasses(element, `${step}-from`, false);
    toggleClasses(element, `${step}-to`, true);
    const finite = element
      .getAnimations()
      .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(finite.map(({ finished }) => finished));
    if (running.get(element) !== run) return;
    clearTransition(element, name);
    done?.();
  });
}
