import { listen } from '../dom/listen.js';
import { register } from '../lifecycle/registry/register.js';
import { enqueue } from '../queue/jobs.js';
import { Owner, running, untrack } from '../signals/owner.js';
import { addRoute, address, readURL, stateBefore } from './history.js';
import { currentLinks, followLink } from './links.js';
import { followPage } from './navigation.js';
import { Route, type RouteOptions } from './route.js';

/** The events after which htmx 2, htmx 4 and Turbo may be showing another address. */
const ARRIVALS = ['htmx:afterSwap', 'htmx:after:swap', 'turbo:load'];

/** Every parameter that has had a route. One that differs never needs other content. */
const ownedNames = /* @__PURE__ */ new Set<string>();

/** Ties state to a query parameter, until the running owner ends. */
export function tieToURL(options: RouteOptions): Route {
  const route = new Route(options);
  // On a server there is no URL, and the state works all the same.
  if (!globalThis.document) return route;
  if (!ownedNames.size) startRouter();
  ownedNames.add(route.name);
  untrack(() => addRoute(route, running.owner));
  return route;
}

/** The listeners outlast the routes, since Back may lead to an entry of a page that is gone. */
function startRouter(): void {
  const page = new Owner(undefined);
  address.write(location.href);
  register(currentLinks);
  // On the document: after the page's own listeners, and before Turbo's on the window.
  listen(page, document, 'click', followLink);
  listen(page, document, 'attune:included', followPage);
  listen(page, window, 'popstate', followTraversal);
  listen(page, document, 'turbo:before-visit', handEntryToTurbo);
  // Queued, so that the routes of a page that was swapped out have ended.
  for (const type of ARRIVALS) listen(page, document, type, () => enqueue(readURL), true);
}

function followTraversal({ state }: PopStateEvent): void {
  if (contentAt(location.href) === contentAt(address.value)) readURL(true);
  // Another library shows a page of its own, and will not put back the one of this entry.
  else if (state?.attune && ('htmx' in window || 'Turbo' in window)) location.reload();
  else if (!state?.htmx && !state?.turbo) readURL(true);
}

/** What decides the content that a server gives for a URL. */
function contentAt(href: string): string {
  const { pathname, searchParams } = new URL(href);
  for (const name of ownedNames) searchParams.delete(name);
  return `${pathname}?${searchParams}`;
}

/** Turbo restores only entries with its own state. Unlike htmx, it does not mark the one it leaves. */
function handEntryToTurbo(): void {
  if (history.state?.attune && stateBefore?.turbo) history.replaceState(stateBefore, '');
}
