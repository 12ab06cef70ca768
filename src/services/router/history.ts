// Keeps the live routes and the URL equal, in both directions.
import { findScope, type Scope } from '../../kernel/expression/scope.js';
import { Cell } from '../../kernel/signals/cell.js';
import { delay, delayInFlight } from '../../kernel/signals/delay.js';
import { Source, track, trigger } from '../../kernel/signals/graph.js';
import { type Owner, onEnd, runIn, untrack } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { pushEntry, replaceEntry, timeUntilNextWrite } from './entries.js';
import { type Route, withParameter } from './route.js';

/** The live routes. Like the URL, they are one for the page. */
export let routes: readonly Route[] = [];
/** Not a `Cell`, whose previous value would keep the elements of ended routes in memory. */
const routesSource = /* @__PURE__ */ new Source();

/**
 * The URL that the routes last read. It lags behind while another library shows a page of its own.
 */
export const lastReadURL: Cell<string> = /* @__PURE__ */ new Cell('');

/** Routes whose change is not the visitor's, such as a value from storage. It makes no entry. */
const quiet = /* @__PURE__ */ new Set<Route>();
/** Routes that are about to take a stored value, which resets no other. */
const arriving = /* @__PURE__ */ new Set<Route>();
let scheduledWrite: Owner | undefined;

/** The live routes, for an effect that is to follow them. */
export function readRoutes(): readonly Route[] {
  track(routesSource);
  return routes;
}

function setRoutes(next: Route[]): void {
  routes = next;
  trigger(routesSource);
}

/** The route whose value is the page to show, if there is one. */
export function pageRoute(): Route | undefined {
  return routes.find(({ options }) => options.navigates);
}

/** Keeps a route and the URL equal until `owner` ends. At the start, a value in the URL wins. */
export function addRoute(route: Route, owner: Owner | undefined): void {
  route.agreed = route.pairsIn(location.search);
  if (isInURL(route)) route.follow(location.search);
  else if (route.hasUnwrittenChange()) quiet.add(route);
  route.seen = route.current();
  setRoutes([...routes, route]);
  onEnd(() => {
    setRoutes(routes.filter((other) => other !== route));
    quiet.delete(route);
  }, owner);
  react(() => {
    if (route.current() !== route.seen) untrack(resetDependents);
    if (route.hasUnwrittenChange()) scheduleWrite(route);
    else quiet.delete(route);
  }, owner);
}

/**
 * Says whether a variable may take the value that storage has kept for it, which can come after
 * its route began. Then too a value in the URL wins, and otherwise the stored one makes no entry.
 */
export function admitRestored(scope: Scope, name: string): boolean {
  const route = routes.find(
    ({ options }) => options.name === name && options.scope === findScope(scope, name),
  );
  if (!route) return true;
  if (isInURL(route) && !route.hasUnwrittenChange()) return false;
  quiet.add(route);
  arriving.add(route);
  // It may turn out to be the value that the route has already.
  runIn(undefined, () => delay(0, () => arriving.delete(route)));
  return true;
}

/** Puts back to their defaults the routes that are reset by those which the page has changed. */
function resetDependents(): void {
  const differing = routes.filter((route) => route.current() !== route.seen);
  const changed = differing.filter((route) => !arriving.has(route));
  for (const route of differing) {
    route.seen = route.current();
    if (!arriving.delete(route)) quiet.delete(route);
  }
  for (const route of routes) {
    if (!route.isResetBy(changed)) continue;
    route.follow('');
    if (route.options.resetsQuietly && route.hasUnwrittenChange()) quiet.add(route);
  }
}

function isInURL({ name }: Route): boolean {
  return new URLSearchParams(location.search).has(name);
}

/** The write waits at least for the next task, so that all that one change causes is one entry. */
function scheduleWrite({ options }: Route): void {
  if (scheduledWrite && !scheduledWrite.ended) return;
  const wait = timeUntilNextWrite(options.gap ?? 0);
  scheduledWrite = runIn(undefined, () => delayInFlight(wait, writeURL));
}

/** Puts the routes that have changed in the URL, now. */
export function writeURL(): void {
  const url = new URL(location.href);
  const changed = routes.filter((route) => route.hasUnwrittenChange());
  for (const route of changed) {
    route.agreed = route.current();
    url.search = withParameter(url.search, route.name, route.agreed);
  }
  const replaces = changed.every((route) => route.options.replaces || quiet.has(route));
  quiet.clear();
  scheduledWrite?.end();
  if (changed.length > 0) goTo(url, replaces);
  for (const route of changed) route.options.onAgreed?.();
}

/** Makes `url` the page's address, and has the routes follow. */
export function goTo(url: URL, replaces: boolean): void {
  if (url.href !== location.href) {
    if (replaces) replaceEntry(url);
    else pushEntry(url);
  }
  readURL();
}

/**
 * Has the routes follow the URL. Back and Forward also undo the changes that are not written yet.
 */
export function readURL({ isTraversal = false } = {}): void {
  lastReadURL.write(location.href);
  for (const route of routes) {
    const pairs = route.pairsIn(location.search);
    const isNew = pairs !== route.agreed;
    route.agreed = pairs;
    if ((isNew || isTraversal) && route.hasUnwrittenChange()) route.follow(location.search);
    if (!isNew) continue;
    // Another route of the same variable may have set it already.
    route.seen = pairs;
    route.options.onAgreed?.();
  }
}
