/**
 * Fires an event that bubbles, also out of shadow roots. Returns `false` if a listener cancels it.
 */
export function fire(
  target: EventTarget,
  type: string,
  detail?: unknown,
  init?: EventInit,
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { bubbles: true, composed: true, cancelable: true, detail, ...init }),
  );
}
