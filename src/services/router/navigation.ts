// With `navigate`, one route's value is the page that an include shows.

import { routes } from './history.js';
import { isSamePage } from './links.js';
import type { Route } from './route.js';

/** A path that ends in a slash, in `.html` or `.htm`, or in a name with no extension. */
const PAGE_PATH = /\/[^./]*$|\.html?$/i;

/** The route whose value is the page to show, if there is one. */
export function pageRoute(): Route | undefined {
  return routes.value.find(({ options }) => options.navigates);
}

/**
 * The route's value for a URL, if that is a page in this page's folder or below it. Under a
 * `<base>` it is the base's folder, since that is where an include looks for the value.
 */
export function pageValue(route: Route, url: URL): unknown {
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
