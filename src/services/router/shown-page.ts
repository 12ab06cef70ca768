// Does for a page that an include has brought what a browser does for one that it has loaded.

import { findAnchor } from './anchors.js';
import { writeURL } from './history.js';
import { isSamePage } from './links.js';
import { pageRoute } from './navigation.js';
import type { Route } from './route.js';
import { scrollToStart, trackPositions } from './scroll.js';

let shown: { route: Route; path: string } | undefined;
/** The title that the document had before the route showed any page. */
let ownTitle = '';

/** Sets the title, the scroll position and the focus, if an include has shown the route's page. */
export function followIncludedPage(event: CustomEvent<{ path: string; title?: string }>): void {
  const { path, title } = event.detail;
  const route = pageRoute();
  if (!route || !isSamePage(path, route.options.read())) return;
  // The entry that is left must keep its own title and scroll position.
  writeURL();
  const previous = shown?.route === route ? shown.path : undefined;
  const isFirst = previous === undefined;
  if (!shown) trackPositions(isRoutePageShown);
  shown = { route, path };

  if (isFirst) ownTitle = document.title;
  if (title || !isFirst) document.title = title || ownTitle;
  if (previous === path) return;
  scrollToStart(isFirst);
  if (!isFirst) focusStartOf(event.target as HTMLElement);
}

function isRoutePageShown(): boolean {
  const route = pageRoute();
  return !!route && route === shown?.route && isSamePage(shown.path, route.options.read());
}

function focusStartOf(content: HTMLElement): void {
  const start = findAnchor() ?? content.querySelector('h1') ?? content;
  // An `<a name>` gives 0 for `tabIndex`, and yet takes no focus.
  if (start.tabIndex < 0 || start.matches('a:not([href],[tabindex])')) start.tabIndex = -1;
  start.focus({ preventScroll: true });
}
