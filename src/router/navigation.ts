import { Try_ } from '../queue/try.js';
import { isTraversed, routes, writeURL } from './history.js';
import type { Route } from './route.js';

/** The page that is shown, and the title that the document had before any was. */
let shown: string | undefined;
let ownTitle: string | undefined;

/** The route whose value is the page to show, if there is one. */
export function pageRoute(): Route | undefined {
  return routes.value.find(({ options }) => options.navigates);
}

/** Whether two paths or URLs name one page, as `about`, `about.html` and `./about.html` do. */
export function isSamePage(left: unknown, right: unknown): boolean {
  const [one, other] = [left, right].map((path) =>
    Try_.sync(() => new URL(`${path}`, document.baseURI).href)[0]
      ?.replace(/[?#].*/, '')
      .replace(/(\/)index(\.html?)?$|\.html?$/, '$1'),
  );
  return one === other;
}

/** The route's value for a URL, if that is a page in this page's folder or below it. */
export function pageValue(route: Route, url: URL): unknown {
  const folder = new URL('.', location.href);
  if (!url.href.startsWith(folder.href) || !/\/[^./]*$|\.html?$/.test(url.pathname)) return;
  const { fallback, read } = route.options;
  const known = [fallback, read()].find((value) => isSamePage(value, url));
  return known ?? (url.pathname.slice(folder.pathname.length) || './');
}

/** Scrolls to the element that the hash names, and gives it. */
export function scrollToHash(): HTMLElement | null {
  const id = location.hash.slice(1);
  const target = document.getElementById(Try_.sync(() => decodeURIComponent(id))[0] ?? id);
  target?.scrollIntoView();
  return target;
}

/** When an include has shown the route's page, does what a browser does after loading one. */
export function followPage(event: CustomEvent<{ path: string; title?: string }>): void {
  const { path, title } = event.detail;
  const route = pageRoute();
  if (!route || !isSamePage(path, route.options.read())) return;
  // The entry that is left must keep its own title and scroll position.
  writeURL();
  ownTitle ??= document.title;
  if (title || shown) document.title = title || ownTitle;
  const previous = shown;
  shown = path;
  if (previous === path) return;

  // On Back and Forward, the browser restores the scroll position.
  const anchor = isTraversed ? null : scrollToHash();
  if (previous === undefined) return;
  if (!anchor && !isTraversed) scrollTo({ top: 0, left: 0, behavior: 'instant' });
  const content = event.target as HTMLElement;
  const start = anchor ?? content.querySelector('h1') ?? content;
  if (start.tabIndex < 0) start.tabIndex = -1;
  start.focus({ preventScroll: true });
}
