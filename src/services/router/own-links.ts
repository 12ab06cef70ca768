// Tells the links that the routes can follow from those that belong to the server or other code.

import { isLibraryLink } from '../../interop/urls.js';
import { pageRoute, readRoutes, routes } from './history.js';
import { destinationOf, isSamePage } from './links.js';
import { isMadeLink } from './made-links.js';
import { encode, type Route, withParameter } from './route.js';

/** Links whose author has asked for a real load. */
const OPTED_OUT = '[rel~=external i]';

/** A path that ends in a slash, in `.html` or `.htm`, or in a name with no extension. */
const PAGE_PATH = /\/[^./]*$|\.html?$/i;

/** What a link asks of the routes. */
export interface LinkRequest {
  /** The synced parameters that it sets. Those that it omits go back to their defaults. */
  search: string;
  hash: string;
  /** Whether it is only this page's path, which is ours just as a way back to the defaults. */
  isImplied: boolean;
}

/** What a link asks for, if the routes can show that without a load. */
export function requestOf(link: Element): LinkRequest | undefined {
  const url = destinationOf(link);
  if (readRoutes().length === 0 || !url || !isPlain(link)) return undefined;
  // The other parameters of a link from `$link` are those of this very page.
  if (!isAllSynced(url.search) && !isMadeLink(link)) return undefined;
  const { search, hash } = url;
  // A lone `?` counts, which `search` does not show.
  const hasQuery = /^[^#]*\?/.test(url.href);
  if (isLibraryLink(link, hasQuery)) return undefined;

  const route = pageRoute();
  if (isSamePage(url, location.href)) {
    const isImplied = !hasQuery && !route;
    // Dropping a parameter of the server's asks the server for other content.
    return isImplied && !isAllSynced(location.search) ? undefined : { search, hash, isImplied };
  }
  const page = route && pageValue(route, url);
  if (!route || page === undefined) return undefined;
  const pagePairs = encode(route.name, page);
  return { search: withParameter(search, route.name, pagePairs), hash, isImplied: false };
}

function isAllSynced(search: string): boolean {
  const names = [...new URLSearchParams(search).keys()];
  return names.every((name) => routes.some((route) => route.name === name));
}

function isPlain(link: Element): boolean {
  return link.getAttribute('href')?.trim() !== '' && !link.matches(OPTED_OUT) && !hasTarget(link);
}

/** `target="_self"` asks for a real load, unless it only undoes the target of a `<base>`. */
function hasTarget(link: Element): boolean {
  const isSelf = (target: string): boolean => /^(_self)?$/i.test(target);
  const inherited = document.head?.querySelector('base[target]')?.getAttribute('target') ?? '';
  const own = link.getAttribute('target');
  return isSelf(inherited) ? Boolean(own) : !isSelf(own ?? inherited);
}

/**
 * The page route's value for a URL, if that is a page in this page's folder or below it. Under a
 * `<base>` it is the base's folder, since that is where an include looks for the value.
 */
function pageValue(route: Route, url: URL): unknown {
  const folder = new URL('.', document.baseURI);
  const isInFolder = url.origin === location.origin && url.href.startsWith(folder.href);
  if (!isInFolder || !PAGE_PATH.test(url.pathname)) return undefined;
  const { fallback, read } = route.options;
  const known = [fallback, read()].find((value) => isSamePage(value, url));
  // An include's path ends at a semicolon.
  const path = url.pathname.slice(folder.pathname.length).replaceAll(';', '%3B');
  const needsDot = /^($|\/|[^/]*:)/.test(path);
  return known ?? (needsDot ? `./${path}` : path);
}
