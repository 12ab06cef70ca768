// Where htmx 2, htmx 4 and Turbo read URLs, and which links are theirs.
import { closest } from '../kernel/dom/nodes.js';

/** With `:inherited`, an attribute of htmx 4 holds for the elements inside too. */
const REQUEST =
  /^(data-)?(hx-(action|get|post|put|patch|delete|query|(sse|ws|multipart):connect)|(sse|ws)-connect)(:inherited)?$/;
const HISTORY = /^(data-)?hx-(push|replace)-url(:inherited)?$/;

const TURBO_LINK = '[data-turbo-frame],[data-turbo-method],[data-turbo-stream]';

/** Whether htmx reads an attribute as a URL. */
export function isLibraryURL({ name, value }: Attr): boolean {
  return REQUEST.test(name) || (HISTORY.test(name) && !/^\s*(true|false)\s*$/.test(value));
}

/** Whether a link is Turbo's to follow. In a frame, one with a query may still be the router's. */
export function isLibraryLink(link: Element, hasQuery: boolean): boolean {
  return link.matches(TURBO_LINK) || (!hasQuery && Boolean(closest(link, 'turbo-frame')));
}
