// Does for a page that an include has brought what a browser does for one that it has loaded.

import { contains, elementsIn } from '../../kernel/dom/nodes.js';
import { blockAround } from '../../kernel/lifecycle/names/scopes.js';
import type { Inclusion } from '../includes/inclusion.js';
import { pageRoute, writeURL } from './history.js';
import { isSamePage } from './links.js';
import type { Route } from './route.js';
import { findAnchor, isRevisit, scrollToStart, trackPositions } from './scroll.js';

let shown: { route: Route; path: string } | undefined;
/** The title that the document had before the route showed any page. */
let ownTitle = '';
/** What an `autofocus` field may still take the focus from, and whether the page may scroll to it. */
let firstFocus: { element: Element | null; content: Element[]; preventScroll: boolean } | undefined;

/** Sets the title, the scroll position and the focus, if an include has shown the route's page. */
export function followIncludedPage(event: CustomEvent<{ path: string; title?: string }>): void {
  const { path, title } = event.detail;
  const route = pageRoute();
  const content = elementsShownBy(event);
  if (route && isSamePage(path, route.options.read())) startPage(route, path, title, content);
  // The field may also come later, with one of the page's own includes.
  if (firstFocus?.content.some((element) => contains(element, content[0]))) autofocus(content);
}

/** An include that replaces its element may show several, and fires its event at the first. */
function elementsShownBy({ target }: Event): HTMLElement[] {
  const inclusion = blockAround(target as Node)?.parent as Inclusion | undefined;
  const elements = inclusion?.isOuter ? inclusion.elements() : [];
  return (elements[0] === target ? elements : [target]) as HTMLElement[];
}

function findIn(content: Element[], selector: string): HTMLElement[] {
  return content.flatMap((element) => elementsIn(element, selector)) as HTMLElement[];
}

function startPage(
  route: Route,
  path: string,
  title: string | undefined,
  content: HTMLElement[],
): void {
  // The entry that is left must keep its own title and scroll position.
  writeURL();
  const previous = shown?.route === route ? shown.path : undefined;
  const isFirst = previous === undefined;
  if (!shown) trackPositions(isRoutePageShown);
  shown = { route, path };

  if (isFirst) ownTitle = document.title;
  if (title || !isFirst) document.title = title || ownTitle;
  if (previous === path) return;
  const preventScroll = isRevisit();
  scrollToStart(isFirst);
  if (!isFirst) focusStartOf(content);
  const element = isFirst ? document.body : document.activeElement;
  firstFocus = findAnchor() ? undefined : { element, content, preventScroll };
}

function isRoutePageShown(): boolean {
  const route = pageRoute();
  return !!route && route === shown?.route && isSamePage(shown.path, route.options.read());
}

function focusStartOf(content: HTMLElement[]): void {
  const start = findAnchor() ?? findIn(content, 'h1')[0] ?? content[0];
  // An `<a name>` gives 0 for `tabIndex`, and yet takes no focus.
  if (start.tabIndex < 0 || start.matches('a:not([href],[tabindex])')) start.tabIndex = -1;
  start.focus({ preventScroll: true });
}

/** The first field that can take the focus gets it. A hidden or a disabled one cannot. */
function autofocus(content: Element[]): void {
  for (const field of findIn(content, '[autofocus]')) {
    if (firstFocus?.element !== document.activeElement) return;
    field.focus({ preventScroll: firstFocus.preventScroll });
  }
}
