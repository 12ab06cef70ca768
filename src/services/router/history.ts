// Keeps the live routes and the URL equal, in both directions.
import { findScope, type Scope } from '../../kernel/expression/scope.js';
import { Cell } from '../../kernel/signals/cell.js';
import { delayInFlight } from '../../kernel/signals/delay.js';
import { type Owner, onEnd, runIn } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { pushEntry, replaceEntry, timeUntilNextWrite } from './entries.js';
import type { Route } from './route.js';
import { withParameter } from './values.js';

/** The live routes. Like the URL, they are one for the page. */
export const routes: Cell<Route[]> = /* @__PURE__ */ new Cell([]);

/**
 * The URL that the routes last read. It lags behind while another library shows a page of its own.
 */
export const lastReadURL: Cell<string> = /* @__PURE__ */ new Cell('');

/** Routes that began with a value that the URL lacks, as from storage. That makes no entry. */
const restored = /* @__PURE__ */ new Set<Route>();
let scheduledWrite: Owner | undefined;

/** Keeps a route and the URL equal until `owner` ends. At the start, a value in the URL wins. */
export function addRoute(route: Route, owner: Owner | undefined): void {
  route.agreed = route.pairsIn(location.search);
  if (isInURL(route)) route.options.write(route.valueIn(location.search));
  else if (route.hasUnwrittenChange()) restored.add(route);
  routes.write([...routes.value, route]);
  onEnd(() => {
    routes.write(routes.value.filter((other) => other !== route));
    restored.delete(route);
  }, owner);
  react(() => {
    if (route.hasUnwrittenChange()) scheduleWrite(route);
    else restored.delete(route);
  }, owner);
}

/**
 * Says whether a variable may take the value that storage has kept for it, which can come after
 * its route began. Then too a value in the URL wins, and otherwise the stored one makes no entry.
 */
export function admitRestored(scope: Scope, name: string): boolean {
  const route = routes.value.find(
    ({ options }) => options.name === name && options.scope === findScope(scope, name),
  );
  if (!route) return true;
  if (isInURL(route) && !route.hasUnwrittenChange()) return false;
  restored.add(route);
  return true;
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
  const changed = routes.value.filter((route) => route.hasUnwrittenChange());
  for (const route of changed) {
    route.agreed = route.current();
    url.search = withParameter(url.search, route.name, route.agreed);
  }
  const replaces = changed.every((route) => route.options.replaces || restored.has(route));
  restored.clear();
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
  for (const route of routes.value) {
    const pairs = route.pairsIn(location.search);
    const isNew = pairs !== route.agreed;
    route.agreed = pairs;
    if ((isNew || isTraversal) && route.hasUnwrittenChange()) {
      route.options.write(route.valueIn(location.search));
    }
    if (isNew) route.options.onAgreed?.();
  }
}
