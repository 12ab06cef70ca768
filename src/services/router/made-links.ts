// The addresses that `$link` makes. The router knows them again, as each says the whole state.
import { parentOf } from '../../kernel/dom/nodes.js';
import { Source, track, trigger } from '../../kernel/signals/graph.js';
import { onEnd } from '../../kernel/signals/owner.js';
import { currentURL } from './address.js';
import { readRoutes } from './history.js';
import { type Route, withParameter } from './route.js';

/** The addresses in use, by the element whose expression has made them. */
const made = /* @__PURE__ */ new WeakMap<Node, string[]>();
const anyMade = /* @__PURE__ */ new Source();

/** The address that the page would have if those routes were given those values. */
export function makeLink(element: Element, changes: Map<Route, unknown>): string {
  const href = hrefOf(addressAfter(changes));
  const hrefs = made.get(element) ?? [];
  made.set(element, hrefs);
  hrefs.push(href);
  onEnd(() => hrefs.splice(hrefs.indexOf(href), 1));
  trigger(anyMade);
  return href;
}

/** Whether a link has an address from `$link`, made there or by an `at-derived` around it. */
export function isMadeLink(link: Element): boolean {
  track(anyMade);
  const href = link.getAttribute('href') ?? '';
  for (let node: Node | null = link; node; node = parentOf(node)) {
    if (made.get(node)?.includes(href)) return true;
  }
  return false;
}

function addressAfter(changes: Map<Route, unknown>): URL {
  const url = currentURL();
  const changed = [...changes.keys()].filter(
    (route) => route.pairsOf(changes.get(route)) !== route.current(),
  );
  for (const route of readRoutes()) {
    const unnamed = route.isResetBy(changed) ? '' : route.current();
    const pairs = changes.has(route) ? route.pairsOf(changes.get(route)) : unnamed;
    url.search = withParameter(url.search, route.name, pairs);
  }
  if (changed.some(({ options }) => options.navigates)) url.hash = '';
  return url;
}

/** A bare query holds wherever a built page is put, but a `<base>` would lead it elsewhere. */
function hrefOf(url: URL): string {
  const query = `?${url.search.slice(1)}${url.hash}`;
  const base = new URL(document.baseURI);
  const isBaseHere = base.origin === url.origin && base.pathname === url.pathname;
  return isBaseHere ? query : url.href.replace(/[?#].*/, '') + query;
}
