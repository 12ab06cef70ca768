import { focusable, tabbable } from 'tabbable';
import { groupOf } from '../../kernel/dom/edited-early.js';
import { native, parentOf } from '../../kernel/dom/nodes.js';

const SEARCH = { getShadowRoot: true, displayCheck: 'full-native' } as const;

/** The element that has the focus, also inside shadow roots. */
export function focusedElement(): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** Gives an element the focus. A form's `focus` may be a field. */
export function focus(element: Element | null | undefined): void {
  if (element) native(element as HTMLElement, 'focus').call(element);
}

/** Whether a node shows inside an element, also through a shadow root or a slot. */
export function isShownIn(node: Node | null, element: Element): boolean {
  if (!node) return false;
  return node === element || isShownIn((node as Element).assignedSlot ?? parentOf(node), element);
}

/** What a script can focus inside an element, in the order of the page. */
export function focusableIn(container: Element): Element[] {
  return oneOfEachGroup(focusable(container, SEARCH));
}

/** Where Tab stops inside an element, in its order. */
export function tabStopsIn(container: Element): Element[] {
  return oneOfEachGroup(tabbable(container, SEARCH));
}

/** A group of radios counts once: as the one with the focus, or the tick, or else the first. */
function oneOfEachGroup(elements: Element[]): Element[] {
  const focused = focusedElement();
  return elements.filter((element) => {
    const group = groupOf(element);
    if (group.length === 1) return true;
    const radios = elements.filter((other) => group.includes(other)) as HTMLInputElement[];
    const chosen =
      radios.find((radio) => radio === focused) ?? radios.find((radio) => radio.checked);
    return element === (chosen ?? radios[0]);
  });
}
