import { unwrap } from '../signals/readable.js';
import { toKebabCase } from './case.js';
import { native } from './nodes.js';

/** Keeps an element's own `display` while it is hidden, in a way that survives a snapshot. */
const OWN_DISPLAY = '--attune-display';

/** A custom property cannot be empty. */
const NO_DISPLAY = 'default';

const styleOf = (element: Element): CSSStyleDeclaration => native(element as HTMLElement, 'style');

/** Sets one style. `null`, `undefined` and `false` remove it. */
export function writeStyle(element: Element, name: string, value: unknown): void {
  const style = styleOf(element);
  const [text, important] = (value === false ? '' : String(value ?? '')).split(/\s*!(?=important)/);
  const property = name.startsWith('--') ? name : toKebabCase(name);
  const isHidden = property === 'display' && style.getPropertyValue(OWN_DISPLAY);
  if (isHidden) style.setProperty(OWN_DISPLAY, text || NO_DISPLAY);
  else style.setProperty(property, text, important);
}

/**
 * Writes an object of styles, or declarations as text, and leaves other styles alone. Returns
 * the names that it set, which the next call takes as `previous`.
 */
export function writeStyles(element: Element, value: unknown, previous: string[] = []): string[] {
  const styles = typeof value === 'string' ? parseDeclarations(value) : Object.entries(value || {});
  const names = styles.map(([name]) => name);
  for (const name of previous) if (!names.includes(name)) writeStyle(element, name, null);
  for (const [name, style] of styles) writeStyle(element, name, unwrap(style));
  return names;
}

/** Shows or hides an element. Only `!important` beats a utility class such as `.d-flex`. */
export function writeShown(element: Element, isShown: boolean): void {
  const style = styleOf(element);
  const own = style.getPropertyValue(OWN_DISPLAY).trim();
  if (isShown) element.removeAttribute('hidden');
  if (isShown && (own || style.display === 'none')) {
    style.removeProperty(OWN_DISPLAY);
    style.setProperty('display', own === NO_DISPLAY || own === 'none' ? '' : own);
  } else if (!isShown) {
    style.setProperty(OWN_DISPLAY, own || style.display || NO_DISPLAY);
    style.setProperty('display', 'none', 'important');
  }
}

/** A strict CSP blocks the `style` attribute, but not the style object. */
function parseDeclarations(text: string): [string, unknown][] {
  const { style } = document.createElement('div');
  style.cssText = text;
  return Array.from(style, (name) => {
    const priority = style.getPropertyPriority(name);
    return [name, style.getPropertyValue(name) + (priority && `!${priority}`)];
  });
}
