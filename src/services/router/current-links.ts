import { followOtherLibraries } from '../../interop/rewrites.js';
import { contains } from '../../kernel/dom/nodes.js';
import { output } from '../../kernel/dom/output.js';
import { writeAttribute } from '../../kernel/dom/properties.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { addBehaviour } from '../../kernel/lifecycle/registry/register.js';
import { lastReadURL, routes } from './history.js';
import { menus } from './links.js';
import { isMadeLink } from './made-links.js';
import { type LinkRequest, requestOf } from './own-links.js';

/**
 * Keeps `aria-current` on the router's links that match the state. Other links keep what they have.
 */
export function markCurrentLinks(): void {
  if (HAS_HTMX) followOtherLibraries();
  addBehaviour({ attr: 'href', order: 'output', connect: connectLink });
}

/** Whether a link inside `at-current` is the current one, or `undefined` if the router has no say. */
export function isCurrentRoute(link: Element): boolean | undefined {
  const request = trackedRequestOf(link);
  // In a site's menu, the link to this page stays current however the page is filtered.
  return request && !request.isImplied ? isCurrent(link, request) : undefined;
}

function connectLink(binding: Binding): void {
  const link = binding.element;
  if (link.localName !== 'a') return;
  const isInMenu = (): boolean => menus.read().some((menu) => contains(menu, link));
  output(binding, link, {
    target: 'aria-current',
    resetValue: null,
    read() {
      const request = isInMenu() ? undefined : trackedRequestOf(link);
      return request && isCurrent(link, request);
    },
    writer(_link, target, isCurrentNow, wasCurrent) {
      const isOurs = typeof isCurrentNow === 'boolean' || (wasCurrent && !isInMenu());
      if (isOurs) writeAttribute(link, target, isCurrentNow ? 'page' : null);
      return isCurrentNow;
    },
  });
}

function trackedRequestOf(link: Element): LinkRequest | undefined {
  lastReadURL.read();
  return requestOf(link);
}

/**
 * Whether all that a link names matches. One that names nothing, or that `$link` has made, means
 * the defaults of the rest too.
 */
function isCurrent(link: Element, { search }: LinkRequest): boolean {
  const query = new URLSearchParams(search);
  const named = routes.filter((route) => query.has(route.name) || route.options.navigates);
  const compared = named.length > 0 && !isMadeLink(link) ? named : routes;
  return compared.every((route) => route.pairsIn(search) === route.current());
}
