import { output } from '../dom/output.js';
import { writeAttribute } from '../dom/properties.js';
import type { Behaviour } from '../lifecycle/registry/behaviours.js';
import { address, go, routes, writeURL } from './history.js';
import { isSamePage, pageRoute, pageValue, scrollToHash } from './navigation.js';
import { encode, withParameter } from './values.js';

/** The query that a link asks for, if it is one that the routes can show without a load. */
function queryOf(link: Element): URLSearchParams | undefined {
  const href = link.getAttribute('href')?.trim();
  const target = link.getAttribute('target') ?? baseTarget();
  const isPlain = /^(_self)?$/i.test(target) && !link.hasAttribute('download');
  if (!/^a(rea)?$/.test(link.localName) || !href || href[0] === '#' || !isPlain) return;
  if (!URL.canParse(href, link.baseURI)) return;

  const url = new URL(href, link.baseURI);
  const query = url.searchParams;
  const names = routes.read().map(({ name }) => name);
  if (!names[0] || [...query.keys()].some((name) => !names.includes(name))) return;
  if (isSamePage(url, location.href)) return query;
  const route = pageRoute();
  const page = route && pageValue(route, url);
  if (page === undefined) return;
  return new URLSearchParams(withParameter(url.search, route!.name, encode(route!.name, page)));
}

function baseTarget(): string {
  return document.head?.querySelector('base[target]')?.getAttribute('target') ?? '';
}

/** Follows a plain click on a link of ours. The owned parameters that it omits are reset. */
export function followLink(event: MouseEvent): void {
  const link = event.composedPath().find((node) => (node as Element).matches?.('a,area')) as
    | Element
    | undefined;
  if (!link) return;
  // Wherever the link leads, Back is to find what was typed just before.
  writeURL();
  const isModified =
    event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  const query = !isModified && !event.defaultPrevented && queryOf(link);
  if (!query) return;
  const url = new URL(location.href);
  const { hash, href } = new URL(link.getAttribute('href')!, link.baseURI);
  // Only the browser's own jump fires `hashchange` and sets `:target`.
  if (hash && href === new URL(hash, url).href) return;
  event.preventDefault();

  let isNewPage = false;
  for (const route of routes.value) {
    const pairs = route.pairsOf(route.valueIn(`${query}`));
    url.search = withParameter(url.search, route.name, pairs);
    if (route.options.navigates && pairs !== route.agreed) isNewPage = true;
  }
  if (hash || isNewPage) url.hash = hash;
  go(url);
  if (hash && !isNewPage) scrollToHash();
}

/** Whether all that a link names matches. One that names nothing stands for the defaults. */
function isCurrent(query: URLSearchParams): boolean {
  const named = routes.value.filter((route) => query.has(route.name) || route.options.navigates);
  return (named[0] ? named : routes.value).every(
    (route) => route.pairsOf(route.valueIn(`${query}`)) === route.current(),
  );
}

/** Keeps `aria-current` on the links of ours that match. Other links keep what they have. */
export const currentLinks: Behaviour = {
  attr: 'href',
  order: 'output',
  connect(binding) {
    const link = binding.element;
    if (link.localName !== 'a') return;
    output(binding, link, {
      target: 'aria-current',
      resetValue: null,
      read() {
        address.read();
        const query = queryOf(link);
        return query && isCurrent(query) && 'page';
      },
      writer(_link, target, value, wasCurrent) {
        if (value || value === false || wasCurrent) writeAttribute(link, target, value || null);
        return value;
      },
    });
  },
};
