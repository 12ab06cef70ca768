import { detach, elementsIn, native } from '../dom/nodes.js';
import { replaceURLsInAttribute } from './attribute-urls.js';
import { replaceURLsInCSS } from './css-urls.js';

/** A URL that is empty, lies within the page that shows it, or is absolute already. */
const NEEDS_NO_BASE = /^\s*($|[#?]|[a-z][a-z\d+.-]*:)/i;
/** htmx and Turbo would run a script when they restore a snapshot, so it must go altogether. */
const UNWANTED = 'script:not([type*=json i]),noscript,base';

/**
 * Readies markup for another page: takes out its scripts, and resolves its relative URLs against
 * `base`. `includeAttributes` are those whose values start with the path of an include.
 *
 * @example
 * rebase(fragment, new URL('https://example.com/parts/menu.html'), ['at-include']);
 */
export function rebase(root: Node, base: URL, includeAttributes: string[]): void {
  const resolve = (url: string): string => resolveURL(url, base);
  for (const element of elementsIn(root, UNWANTED)) detach(element);
  for (const element of elementsIn(root, '*')) {
    // A form's `attributes` may be a field of that name.
    for (const attribute of [...native(element, 'attributes')]) {
      const value = includeAttributes.includes(attribute.name)
        ? attribute.value.replace(/^[^;]*/, (path) => resolve(path).replaceAll(';', '%3B'))
        : replaceURLsInAttribute(element, attribute, resolve);
      if (value !== attribute.value) attribute.value = value;
    }
    if (element.localName === 'style') {
      element.textContent = replaceURLsInCSS(element.textContent, resolve);
    }
    if (element instanceof HTMLTemplateElement) rebase(element.content, base, includeAttributes);
  }
}

function resolveURL(url: string, base: URL): string {
  if (NEEDS_NO_BASE.test(url) || !URL.canParse(url, base)) return url;
  return new URL(url, base).href;
}
