// What the router and `at-current` both need to know of links.
import { Cell } from '../../kernel/signals/cell.js';

/** The elements that have `at-current`. Inside one, only that directive writes `aria-current`. */
export const menus: Cell<Element[]> = /* @__PURE__ */ new Cell([]);

/** Where a link leads, unless it is only a `#hash`, a download, or no URL at all. */
export function destinationOf(link: Element): URL | undefined {
  const href = link.getAttribute('href')?.trim();
  if (href === undefined || href.startsWith('#') || link.hasAttribute('download')) return undefined;
  return URL.canParse(href, link.baseURI) ? new URL(href, link.baseURI) : undefined;
}

/**
 * Whether two paths or URLs name one page, whatever their queries. `/a/` and `/a/index.html` do.
 * A host may serve `/a` from `/a/` or from `/a.html`, but those two are different files.
 */
export function isSamePage(left: unknown, right: unknown): boolean {
  const [one, other] = [left, right].map((path) => fileOf(String(path)));
  const mayServe = (name: string, file: string): boolean =>
    file === `${name}/` || file === `${name}.html`;
  return one === other || mayServe(one, other) || mayServe(other, one);
}

function fileOf(path: string): string {
  if (!URL.canParse(path, document.baseURI)) return path;
  return new URL(path, document.baseURI).href
    .replace(/[?#].*/, '')
    .replace(/%([\da-f]{2})/gi, decodeByte)
    .replace(/\/index(\.html?)?$/, '/')
    .replace(/\.htm$/, '.html');
}

/** Editors differ in what they escape, and a server takes `%7E`, `%7e` and `~` alike. */
function decodeByte(_escape: string, hex: string): string {
  return String.fromCharCode(Number.parseInt(hex, 16));
}
