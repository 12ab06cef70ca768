// What the router and `at-current` both need to know of links, so that neither imports the other.
import { Cell } from '../../kernel/signals/cell.js';

/**
 * How the router and `at-current` share `aria-current`: inside an `at-current` only that directive
 * writes it, and asks the router about the links that the router follows.
 */
export const linkMarking = {
  /** The elements that have `at-current`. */
  menus: /* @__PURE__ */ new Cell<Element[]>([]),
  /** Whether a link is the current one, or `undefined` if the router has no say. */
  routerRule: /* @__PURE__ */ new Cell<((link: Element) => boolean | undefined) | null>(null),
};

/** Where a link leads, unless it is only a `#hash`, a download, or no URL at all. */
export function destinationOf(link: Element): URL | undefined {
  const href = link.getAttribute('href')?.trim();
  if (href === undefined || href.startsWith('#') || link.hasAttribute('download')) return undefined;
  return URL.canParse(href, link.baseURI) ? new URL(href, link.baseURI) : undefined;
}

/**
 * Whether two paths or URLs name one page, whatever their queries. `/a/` and `/a/index.html` do,
 * and so do `/a` and `/a.html`.
 */
export function isSamePage(left: unknown, right: unknown): boolean {
  return pageOf(String(left)) === pageOf(String(right));
}

function pageOf(path: string): string {
  if (!URL.canParse(path, document.baseURI)) return path;
  return new URL(path, document.baseURI).href
    .replace(/[?#].*/, '')
    .replace(/%([\da-f]{2})/gi, decodeByte)
    .replace(/\/index(\.html?)?$/, '/')
    .replace(/\.html?$/, '');
}

/** Editors differ in what they escape, and a server takes `%7E`, `%7e` and `~` alike. */
function decodeByte(_escape: string, hex: string): string {
  return String.fromCharCode(Number.parseInt(hex, 16));
}
