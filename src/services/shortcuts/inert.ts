// The HTML standard's rules for what a visitor cannot reach. The DOM has no property that tells.
import { isElement, parentOf } from '../../kernel/dom/nodes.js';

/**
 * Whether an element is inert: inside an `inert` element, or behind a modal dialog. A modal dialog
 * escapes the inertness of what is around it.
 */
export function isInert(element: Element, event: KeyboardEvent): boolean {
  const modal = topModalDialog(event);
  for (const ancestor of flatAncestorsOf(element)) {
    if (ancestor.hasAttribute('inert') || isInertByStyle(ancestor)) return true;
    if (ancestor === modal) return false;
  }
  return modal !== undefined;
}

/** The modal dialog that is above all others, if one is open. */
export function topModalDialog(event: KeyboardEvent): Element | undefined {
  // No API lists the top layer. But only the top dialog can hold the focus, and if that is lost,
  // its backdrop still covers the corner of the window.
  const focused = event.composedPath()[0] as Node;
  return (
    flatAncestorsOf(focused).find(isModalDialog) ??
    flatAncestorsOf(elementInCorner(document)).find(isModalDialog) ??
    [...document.querySelectorAll('dialog[open]')].findLast(isModalDialog)
  );
}

function isModalDialog(element: Element): boolean {
  return element.localName === 'dialog' && element.matches(':modal');
}

function isInertByStyle(element: Element): boolean {
  return getComputedStyle(element).getPropertyValue('interactivity') === 'inert';
}

function elementInCorner(root: DocumentOrShadowRoot): Element | null {
  const element = root.elementFromPoint?.(0, 0) ?? null;
  const inner = element?.shadowRoot;
  return inner && inner !== root ? (elementInCorner(inner) ?? element) : element;
}

/** An element and those that it is shown in, from the inside out, through slots and shadow roots. */
function flatAncestorsOf(start: Node | null): Element[] {
  const ancestors: Element[] = [];
  let node = start;
  while (node) {
    if (isElement(node)) ancestors.push(node);
    node = (isElement(node) && node.assignedSlot) || parentOf(node);
  }
  return ancestors;
}
