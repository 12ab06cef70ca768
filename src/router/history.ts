import { findScope, type Scope } from '../expression/scope.js';
import { Cell } from '../signals/cell.js';
import { delayInFlight } from '../signals/delay.js';
import { type Owner, onEnd, runIn } from '../signals/owner.js';
import { react } from '../signals/reaction.js';
import type { Route } from './route.js';
import { withParameter } from './values.js';

/** Safari allows 100 writes in 30 seconds. A few may come at once, and the rest keep this pace. */
const PACE_MS = 330;
const BURST = 5;

/** The live routes. Like the URL, they are one for the page. */
export const routes: Cell<Route[]> = /* @__PURE__ */ new Cell([]);
/** The URL that the routes last read. */
export const address: Cell<string> = /* @__PURE__ */ new Cell('');
/** Whether the present entry was reached by Back or Forward. */
export let isTraversed = false;

/** Routes that began with a value that the URL lacks, as from storage. That makes no entry. */
const restored = /* @__PURE__ */ new Set<Route>();
let waiting: Owner | undefined;
let lastWrite = -Infinity;
/** When the writes so far would have been done, had they all kept the pace. */
let pacedUntil = 0;

/** Keeps a route and the URL equal until `owner` ends. At the start, the URL wins if it has a say. */
export function addRoute(route: Route, owner: Owner | undefined): void {
  const value = route.valueIn(location.search);
  route.agreed = route.pairsOf(value);
  if (isInURL(route)) route.options.write(value);
  else if (route.current()) restored.add(route);
  routes.write([...routes.value, route]);
  onEnd(() => {
    routes.write(routes.value.filter((other) => other !== route));
    restored.delete(route);
  }, owner);
  react(() => {
    if (route.current() === route.agreed) restored.delete(route);
    else bookWrite(route);
  }, owner);
}

/**
 * Says whether a name may take the value that storage has kept for it, which can come after its
 * route began. Then too the URL wins if it has a say, and otherwise the value makes no entry.
 */
export function admitRestored(scope: Scope, name: string): boolean {
  const route = routes.value.find(
    ({ options }) => options.name === name && options.scope === findScope(scope, name),
  );
  if (route && isInURL(route) && route.current() === route.agreed) return false;
  if (route) restored.add(route);
  return true;
}

function isInURL({ name }: Route): boolean {
  return new URLSearchParams(location.search).has(name);
}

/** The write waits at least for the next task, so that all that one change causes is one entry. */
function bookWrite({ options: { gap = 0 } }: Route): void {
  if (waiting && !waiting.ended) return;
  const due = Math.max(pacedUntil - BURST * PACE_MS, lastWrite + gap);
  runIn(undefined, () => (waiting = delayInFlight(due - performance.now(), writeURL)));
}

/** Puts the routes that have changed in the URL, now. */
export function writeURL(): void {
  const url = new URL(location.href);
  const changed = routes.value.filter((route) => route.current() !== route.agreed);
  for (const route of changed) {
    route.agreed = route.current();
    url.search = withParameter(url.search, route.name, route.agreed);
  }
  const replaces = changed.every((route) => route.options.replaces || restored.has(route));
  restored.clear();
  waiting?.end();
  if (changed[0]) go(url, replaces);
  for (const route of changed) route.options.onAgreed?.();
}

/** Makes `url` the page's address, and has the routes follow. */
export function go(url: URL, replaces?: boolean): void {
  if (url.href !== location.href) {
    lastWrite = performance.now();
    pacedUntil = Math.max(pacedUntil, lastWrite) + PACE_MS;
    isTraversed = false;
    if (replaces) history.replaceState(history.state, '', url);
    else push(url);
  }
  readURL();
}

/** The mark of an entry that no other library answers for. Theirs is never copied to a new entry. */
const OURS = { attune: true };
/** The state of the last entry that was left for one of ours. */
export let stateBefore: { turbo?: unknown } | undefined;

function push(url: URL): void {
  if (!history.state) history.replaceState(OURS, '');
  else if (!history.state.attune) stateBefore = history.state;
  history.pushState(OURS, '', url);
}

/** Has the routes follow the URL. Back and Forward also undo the changes that are not written yet. */
export function readURL(isTraversal = false): void {
  isTraversed ||= isTraversal;
  address.write(location.href);
  for (const route of routes.value) {
    const value = route.valueIn(location.search);
    const pairs = route.pairsOf(value);
    const isNew = pairs !== route.agreed;
    route.agreed = pairs;
    if ((isNew || isTraversal) && pairs !== route.current()) route.options.write(value);
    if (isNew) route.options.onAgreed?.();
  }
}
