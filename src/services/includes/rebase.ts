import { detach, elementsIn, native } from '../../kernel/dom/nodes.js';
import { replaceURLsInAttribute } from './attribute-urls.js';
import { replaceURLsInCSS } from './css-urls.js';

/** A URL that is empty, lies within the page that shows it, or is absolute already. */
const NEEDS_NO_BASE = /^\s*($|[#?]|[a-z][a-z\d+.-]*:)/i;
/** Another library would run a script when it restores a snapshot, so it must go altogether. */
const UNWANTED = 'script:not([type*=json i]),noscript,base';

/**
 * Readies markup for another page: takes out its scripts, and has `resolve` rewrite its URLs.
 * `includeAttributes` are those whose values start with the path of an include.
 */
export function rebase(
  root: Node,
  resolve: (url: string) => string,
  includeAttributes: string[],
): void {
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
    if (element instanceof HTMLTemplateElement) rebase(element.content, resolve, includeAttributes);
  }
}

/** Whether what a URL means depends on the page that it was written in. */
export function isRelative(url: string, base: URL): boolean {
  return !NEEDS_NO_BASE.test(url) && URL.canParse(url, base);
}

/** A URL of the page whose base is `base`, in the form that means the same on any page. */
export function absoluteURL(url: string, base: URL): string {
  return isRelative(url, base) ? new URL(url, base).href : url;
}
