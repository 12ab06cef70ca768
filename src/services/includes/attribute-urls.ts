// Finds the URLs in attributes, by the HTML standard's index of attributes.
import { isLibraryURL } from '../../interop/urls.js';
import { replaceURLsInCSS } from './css-urls.js';

type Replace = (url: string) => string;

/** Stands for all custom elements. Only a few names mean a URL wherever they are used. */
const CUSTOM = 'x-';

/** For each attribute that holds URLs, the HTML elements on which it does. */
const URL_ATTRIBUTES = /* @__PURE__ */ new Map([
  ['href', ['a', 'area', 'link', CUSTOM]],
  [
    'src',
    ['audio', 'embed', 'iframe', 'img', 'input', 'script', 'source', 'track', 'video', CUSTOM],
  ],
  ['srcset', ['img', 'source', CUSTOM]],
  ['imagesrcset', ['link']],
  ['poster', ['video', CUSTOM]],
  ['action', ['form']],
  ['formaction', ['button', 'input']],
  ['data', ['object']],
  ['cite', ['blockquote', 'del', 'ins', 'q']],
  ['ping', ['a', 'area']],
  ['background', ['table', 'thead', 'tbody', 'tfoot', 'tr', 'td', 'th']],
]);
/** On other elements, those names may mean anything, so only a value that is plainly a file counts. */
const MAY_HOLD_URL = /^(href|src|(form)?action|poster|data|cite|.*srcset)$/;
const FILE =
  /^\s*(\.\.?\/|[^\s,]+\.(html?|php|aspx?|jsp|cgi|json|xml|csv|txt|pdf|svg|png|jpe?g|gif|webp|avif|mp[34]|webm)([?#\s,]|$))/i;
/** The attributes of SVG whose values are CSS that may hold a `url()`. */
const SVG_STYLE = /^(fill|stroke|filter|mask|clip-path|cursor|marker-(start|mid|end))$/;
/** A candidate of `srcset`. Its URL may hold commas, but does not end in one. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g;
/** The `content` of a refresh: the seconds, and then the URL, maybe in quotes. */
const REFRESH = /^(\s*[\d.]+\s*[;,\s]\s*(?:url\s*=\s*)?(["']?))(.*?)(?=\2\s*$)/is;

/** An attribute's value with each URL in it replaced. What is no URL on that element stays. */
export function replaceURLsInAttribute(
  element: Element,
  attribute: Attr,
  replace: Replace,
): string {
  const { name, value } = attribute;
  if (name === 'style' || (element instanceof SVGElement && SVG_STYLE.test(name))) {
    return replaceURLsInCSS(value, replace);
  }
  if (name === 'content' && element.localName === 'meta' && isRefresh(element)) {
    return value.replace(REFRESH, (_all, opening, _quote, url) => opening + replace(url));
  }
  if (!holdsURLs(element, attribute)) return value;
  if (name.endsWith('srcset')) {
    return value.replace(CANDIDATE, (_all, url, size) => replace(url) + size);
  }
  return name === 'ping' ? value.replace(/\S+/g, replace) : replace(value);
}

function isRefresh(meta: Element): boolean {
  return meta.getAttribute('http-equiv')?.toLowerCase() === 'refresh';
}

function holdsURLs(element: Element, attribute: Attr): boolean {
  const { name, value } = attribute;
  if (isLibraryURL(attribute) || (MAY_HOLD_URL.test(name) && FILE.test(value))) return true;
  // Lazy loaders of images read this one, on any element.
  if (name === 'data-srcset') return true;
  // In SVG and MathML, any element may refer to another file.
  if (!(element instanceof HTMLElement)) return name === 'href' || name === 'xlink:href';
  const tag = element.localName.includes('-') ? CUSTOM : element.localName;
  return URL_ATTRIBUTES.get(name)?.includes(tag) ?? false;
}
