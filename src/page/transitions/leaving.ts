import { contains, native } from '../../kernel/dom/nodes.js';

/** The value of `inert` that tells ours from the author's, also in a snapshot. */
const LEAVING = 'leaving';

/** Makes an element take no clicks or keys, as if it were gone already, or undoes that. */
export function setLeaving(element: Element, isLeaving: boolean): void {
  if (!isLeaving) {
    if (element.getAttribute('inert') === LEAVING) element.removeAttribute('inert');
    element.removeEventListener('click', swallow, true);
    return;
  }
  if (!element.hasAttribute('inert')) element.setAttribute('inert', LEAVING);
  // `inert` does nothing on SVG, and a modal dialog escapes that of its ancestors.
  element.addEventListener('click', swallow, true);
  // The browser takes the focus away only at its next frame, and a key may come before that.
  const focused = (element.getRootNode() as Document | ShadowRoot).activeElement;
  if (focused && contains(element, focused)) native(focused as HTMLElement, 'blur').call(focused);
}

/** A listener that keeps the visitor's event from having any effect. */
export function swallow(event: Event): void {
  if (!event.isTrusted) return;
  event.preventDefault();
  event.stopPropagation();
}
