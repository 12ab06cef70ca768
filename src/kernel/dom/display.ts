import { native } from './nodes.js';

/** Keeps an element's own `display` while it is hidden, in a way that survives a snapshot. */
export const OWN_DISPLAY = '--attune-display';

/** Stands in `OWN_DISPLAY` for no display at all, as a custom property cannot be empty. */
export const NO_DISPLAY = 'default';

/** Shows or hides an element. */
export function writeShown(element: Element, isShown: boolean): void {
  const style = native(element as HTMLElement, 'style');
  const saved = style.getPropertyValue(OWN_DISPLAY).trim();
  const own = saved || style.display;
  const priority = style.getPropertyPriority(saved ? OWN_DISPLAY : 'display');
  if (!isShown) {
    style.setProperty(OWN_DISPLAY, own || NO_DISPLAY, priority);
    // Only `!important` beats a utility class such as `.d-flex`.
    style.setProperty('display', 'none', 'important');
    return;
  }
  element.removeAttribute('hidden');
  if (!saved && own !== 'none') return;
  style.removeProperty(OWN_DISPLAY);
  style.setProperty('display', own === NO_DISPLAY || own === 'none' ? '' : own, priority);
}
