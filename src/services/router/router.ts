import { hasPageLibrary, isLibraryState, LEAVE_EVENT, PAGE_EVENTS } from '../../interop/history.js';
import { listen } from '../../kernel/dom/listen.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { Owner, running, untrack } from '../../kernel/signals/owner.js';
import { noteVisit } from './address.js';
import { followClick } from './clicks.js';
import { markCurrentLinks } from './current-links.js';
import { handEntryBack } from './entries.js';
import { addRoute, lastReadURL, readURL } from './history.js';
import type { Route } from './route.js';
import { noteRevisit } from './scroll.js';
import { followIncludedPage } from './shown-page.js';

/** Every parameter that has had a route. A change in one of them never needs the server. */
const syncedNames = /* @__PURE__ */ new Set<string>();

/** Syncs a route's state with its query parameter, until the running owner ends. */
export function syncWithURL(route: Route): void {
  // On a server there is no URL, and the state works all the same.
  if (!globalThis.document) return;
  if (syncedNames.size === 0) startRouter();
  syncedNames.add(route.name);
  untrack(() => addRoute(route, running.owner));
}

/** The listeners outlast the routes, since Back may lead to an entry of a page that is gone. */
function startRouter(): void {
  const page = new Owner(undefined);
  lastReadURL.write(location.href);
  markCurrentLinks();
  listenToClicksLast(page);
  listen(page, document, 'attune:included', followIncludedPage);
  listen(page, window, 'popstate', followPopState);
  listen(page, window, 'pageshow', ({ persisted }: PageTransitionEvent) => {
    if (persisted) noteVisit();
  });
  listen(page, document, LEAVE_EVENT, handEntryBack);
  for (const type of PAGE_EVENTS) {
    // Queued, so that the routes of a page that was swapped out have ended.
    listen(page, document, type, () => enqueue(() => readURL()), true);
  }
}

/**
 * The page's own listeners may prevent a click, so ours is added anew as each click sets out.
 * On the document, it still comes before that of another library on the window.
 */
function listenToClicksLast(page: Owner): void {
  const listening = new Owner(page);
  const listenAgain = (): void => {
    listening.endChildren();
    listen(listening, document, 'click', followClick);
  };
  listen(page, window, 'click', listenAgain, true);
  listenAgain();
}

function followPopState({ state }: PopStateEvent): void {
  // A jump to a hash fires the event too. It is no step back, and must undo nothing.
  if (withoutHash(location.href) === withoutHash(lastReadURL.value)) {
    readURL();
    return;
  }
  const isSameContent = contentAt(location.href) === contentAt(lastReadURL.value);
  if (!isSameContent && state?.attune && hasPageLibrary()) {
    // The other library shows a page of its own, and will not put back the one of our entry.
    location.reload();
  } else if (isSameContent || !isLibraryState(state)) {
    noteRevisit();
    noteVisit();
    readURL({ isTraversal: true });
  }
}

function withoutHash(href: string): string {
  return href.split('#')[0];
}

/** What decides the content that a server gives for a URL. */
function contentAt(href: string): string {
  const { pathname, searchParams } = new URL(href);
  for (const name of syncedNames) searchParams.delete(name);
  return `${pathname}?${searchParams}`;
}
