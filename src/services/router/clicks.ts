import { isElement } from '../../kernel/dom/nodes.js';
import { noteVisit } from './address.js';
import { goTo, pageRoute, routes, writeURL } from './history.js';
import { type LinkRequest, requestOf } from './own-links.js';
import { withParameter } from './route.js';
import { jumpToAnchor, rememberPosition, scrollToTop } from './scroll.js';

/** Follows a plain click on a link that the routes can show, with no load. */
export function followClick(event: MouseEvent): void {
  const link = event.composedPath().find(isLink);
  if (!link) return;
  // Wherever the link leads, Back is to find what was typed and scrolled just before.
  rememberPosition();
  writeURL();
  const request = isPlainClick(event, link) ? requestOf(link) : undefined;
  if (!request) return;
  const url = urlFor(request);
  const isSameQuery = url.search === location.search;
  // With nothing to reset, a link to this page is the browser's: it reloads, or jumps to its hash.
  if (isSameQuery && request.isImplied) return;
  event.preventDefault();
  noteVisit();

  const route = pageRoute();
  const isOtherPage = route !== undefined && route.pairsIn(url.search) !== route.agreed;
  const isShownPageAgain = route !== undefined && isSameQuery;
  if (request.hash || isOtherPage || isShownPageAgain) url.hash = request.hash;
  if (isSameQuery && request.hash) {
    // Only the browser's own jump fires `hashchange`.
    location.assign(url);
    return;
  }
  goTo(url, false);
  // Another page scrolls when it has come.
  if (isOtherPage) return;
  if (request.hash) jumpToAnchor();
  else if (isShownPageAgain) scrollToTop();
}

function isLink(target: EventTarget): target is HTMLElement {
  const node = target as Node;
  return isElement(node) && (node.localName === 'a' || node.localName === 'area');
}

function isPlainClick(event: MouseEvent, link: HTMLElement): boolean {
  const hasModifier = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  return !event.button && !hasModifier && !event.defaultPrevented && !link.isContentEditable;
}

/** The page's URL with all synced parameters as the link has them. Others stay. */
function urlFor({ search }: LinkRequest): URL {
  const url = new URL(location.href);
  for (const route of routes) {
    url.search = withParameter(url.search, route.name, route.pairsIn(search));
  }
  return url;
}
