import { listen } from '../../kernel/dom/listen.js';
import { parentOf } from '../../kernel/dom/nodes.js';
import { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { nodeOwnerOf } from '../../kernel/lifecycle/registry/node-owners.js';
import { delayInFlight } from '../../kernel/signals/delay.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { isLeaving } from '../transitions/play.js';

const RELEASE = /^(mouseup|pointerup|touchend)$/;

/**
 * Gives `listener` the events that happen outside `element`. It judges one before any handler has
 * changed the page, and acts after all of them.
 */
export function listenOutside(
  listener: Owner & EventListenerObject,
  element: Element,
  type: string,
): void {
  let isPressedInside = false;
  let lastInside: WeakRef<Event> | undefined;
  const waiting = new Set<Event>();

  const notePress = (event: Event): void => {
    isPressedInside = isInside(event, element);
  };
  const judge = (event: Event): void => {
    // A handler inside may itself click something elsewhere, such as a hidden file input.
    const isCausedInside = Boolean(lastInside?.deref()?.eventPhase);
    if (isCausedInside || event.target === window) return;
    if (isInside(event, element)) {
      lastInside = new WeakRef(event);
    } else if (isShown(element) && !(isPressedInside && endsPress(event))) {
      waiting.add(event);
      // An event that is stopped never comes up to the document.
      delayInFlight(0, () => act(event), listener);
    }
  };
  const act = (event: Event): void => {
    if (waiting.delete(event)) listener.handleEvent(event);
  };
  listen(listener, window, 'pointerdown', notePress, true);
  listen(listener, window, type, judge, true);
  listen(listener, document, type, act);
}

/** Whether an event is the end of a press of the pointer. A click by a key has no count. */
function endsPress(event: Event): boolean {
  return event.type.endsWith('click') ? (event as UIEvent).detail > 0 : RELEASE.test(event.type);
}

/** Whether an event happened in an element, or in a portal that is written inside it. */
export function isInside(event: Event, element: Element): boolean {
  return event
    .composedPath()
    .some((node) => node === element || isWrittenIn(node as Node, element));
}

/** Whether a directive within `element` made the node, as a portal does elsewhere on the page. */
function isWrittenIn(node: Node, element: Element): boolean {
  for (let owner = nodeOwnerOf(node)?.parent; owner; owner = owner.parent) {
    let source: Node | null = owner instanceof Binding ? owner.element : null;
    while (source && source !== element) source = parentOf(source);
    if (source) return true;
  }
  return false;
}

/** The click that opens a menu finds it hidden, on its way out, or not there at all. */
function isShown(element: Element): boolean {
  if (HAS_TRANSITIONS && isLeaving(element)) return false;
  return element.checkVisibility?.() ?? getComputedStyle(element).display !== 'none';
}
