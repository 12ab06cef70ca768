import { join } from 'node:path';
import { isWholePage } from '../../services/includes/whole-page.js';
import { HTML_FILE, readText } from '../files.js';
import { attributeOf, parseMarkup, tagsIn } from '../tree.js';
import type { Asset } from './plan.js';
import { FALLBACK_PAGE } from './script-tags.js';
import type { Site } from './site.js';
import { urlsInMarkup } from './urls-in.js';

export const SITEMAP = 'sitemap.xml';

/** The limit of the sitemap protocol for one file. */
const MOST_URLS = 50_000;
const INDEX_PAGE = /(?<=^|\/)index\.html?$/;

/**
 * The sitemap of a built site: one file, or an index and those that it lists.
 *
 * @param included The files that pages were drawn from.
 */
export function sitemapOf(
  site: Site,
  paths: string[],
  included: Set<string>,
  address: URL,
): Asset[] {
  const urlOf = (path: string): string => address.origin + site.urlOf(path).pathname;
  const urls = pagesToIndex(site, paths, included, address)
    .map((path) => urlOf(path.replace(INDEX_PAGE, '')))
    .sort();
  if (urls.length <= MOST_URLS) return [{ path: SITEMAP, text: xmlOf('urlset', 'url', urls) }];
  const parts = Array.from({ length: Math.ceil(urls.length / MOST_URLS) }, (_part, index) => ({
    path: `sitemap-${index + 1}.xml`,
    text: xmlOf('urlset', 'url', urls.slice(index * MOST_URLS, (index + 1) * MOST_URLS)),
  }));
  const partUrls = parts.map(({ path }) => urlOf(path));
  return [{ path: SITEMAP, text: xmlOf('sitemapindex', 'sitemap', partUrls) }, ...parts];
}

/** A whole page that is included, and that no link leads to, is only there to be included. */
function pagesToIndex(site: Site, paths: string[], included: Set<string>, address: URL): string[] {
  const files = paths.filter((path) => HTML_FILE.test(path));
  const unlinked = new Set<string>();
  const pages = files.filter((path) => {
    const html = readText(join(site.root, path));
    if (FALLBACK_PAGE.test(path) || !isWholePage(html) || isNoindex(html)) return false;
    if (included.has(path) && path.replace(INDEX_PAGE, '')) unlinked.add(path);
    return true;
  });
  for (const path of files) {
    if (unlinked.size === 0) break;
    const html = readText(join(site.root, path));
    if (![...unlinked].some((other) => mayLinkTo(other, html))) continue;
    const { base = '', mentions } = urlsInMarkup(html);
    const own = site.urlOf(path);
    for (const { url, kind } of mentions) {
      if (kind !== 'link' || !URL.canParse(base, own)) continue;
      const local = url.replace(address.href, address.pathname);
      const target = site.find(site.pathFor(local, new URL(base, own)));
      if (target && target !== path) unlinked.delete(target);
    }
  }
  return pages.filter((path) => !unlinked.has(path));
}

/** Spares most pages a parse. A link may leave out the ending, and may encode the name. */
function mayLinkTo(path: string, html: string): boolean {
  const name = path.replace(/(\/index)?\.\w+$/, '').replace(/.*\//, '');
  return !/^[\w-]+$/.test(name) || new RegExp(`href\\s*=[^>]*${name}`, 'i').test(html);
}

function isNoindex(html: string): boolean {
  if (!/<meta[^>]*(robots|googlebot)/i.test(html) || !/noindex|none/i.test(html)) return false;
  return tagsIn(parseMarkup(html), (node) => node.childNodes).some(
    (tag) =>
      tag.tagName === 'meta' &&
      /^(robots|googlebot)$/i.test(attributeOf(tag, 'name') ?? '') &&
      /(^|,|[^:\s]\s)\s*(noindex|none)\b/i.test(attributeOf(tag, 'content') ?? ''),
  );
}

function xmlOf(list: string, item: string, urls: string[]): string {
  const escaped = urls.map((url) => url.replaceAll('&', '&amp;').replaceAll("'", '&apos;'));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
    ...escaped.map((url) => `  <${item}><loc>${url}</loc></${item}>`),
    `</${list}>\n`,
  ].join('\n');
}
