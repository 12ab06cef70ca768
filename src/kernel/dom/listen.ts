import { type Owner, onEnd, runGuarded } from '../signals/owner.js';

/** Listens until `owner` ends. What the listener throws is reported as the owner's. */
export function listen<E extends Event>(
  owner: Owner,
  target: EventTarget,
  type: string,
  listener: (event: E) => unknown,
  options?: boolean | AddEventListenerOptions,
): void {
  // An effect may cause an event, as by moving the focus. It must not get the listener's reads.
  const guarded = (event: Event): void => runGuarded(owner, () => listener(event as E));
  target.addEventListener(type, guarded, options);
  onEnd(() => target.removeEventListener(type, guarded, options), owner);
}
