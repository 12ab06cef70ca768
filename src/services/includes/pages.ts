import { parseHTML, trusted } from '../../kernel/dom/markup.js';
import { isPromise } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { decodeText } from '../requests/encodings.js';
import { isWholePage } from './whole-page.js';

/** `no-store` among the directives of a `Cache-Control` header. */
const NO_STORE = /(^|,)\s*no-store\s*(,|$)/i;
const HTML_TYPE = /^(text\/html|application\/xhtml)/i;

/** How much is kept. A parsed page takes many times the memory of its text. */
const MOST_PAGES = 50;
const MOST_BYTES = 2_000_000;

/** A fetched page. Nothing in its document loads or runs. */
export interface Page {
  /** Where it came from, after redirects. */
  url: string;
  /** What its relative URLs start from. */
  base: URL;
  document: Document;
  bytes: number;
  /** Whether the server lets it be used again later. */
  isReusable: boolean;
}

/**
 * The pages by URL, loaded or on their way, the last used last. Neither a failure nor a `no-store`
 * page is kept.
 */
export const pages = /* @__PURE__ */ new Map<string, Page | Promise<Page>>();

/** The lists of other origins that authors have allowed. */
export const allowedOrigins = /* @__PURE__ */ new Set<string[]>();

/** The page at a path, which is fetched and parsed once. One that is loaded comes at once. */
export function pageAt(path: string): Page | Promise<Page> {
  if (location.protocol === 'file:') {
    refuse('An include needs a server. Open the page over http, not as a file.');
  }
  const url = new URL(path.split('#')[0], document.baseURI);
  checkOrigin(url);
  const page = pages.get(url.href) ?? startLoading(url);
  pages.delete(url.href);
  pages.set(url.href, page);
  return page;
}

function startLoading(url: URL): Promise<Page> {
  const loading = fetchPage(url);
  const finish = (page?: Page): void => {
    // The cache may have been cleared meanwhile.
    if (pages.get(url.href) !== loading) return;
    if (page?.isReusable) pages.set(url.href, page);
    else pages.delete(url.href);
    dropLeastUsed();
  };
  loading.then(finish, () => finish());
  return loading;
}

/** The last used page stays whatever its size, and so do those that are on their way. */
function dropLeastUsed(): void {
  let count = 0;
  let bytes = 0;
  for (const [url, page] of [...pages].reverse()) {
    if (isPromise(page)) continue;
    count++;
    bytes += page.bytes;
    if (count > MOST_PAGES || (count > 1 && bytes > MOST_BYTES)) pages.delete(url);
  }
}

function checkOrigin({ origin, href }: URL): void {
  const isAllowed = [window.origin, ...allowedOrigins].flat().includes(origin);
  // All opaque origins, such as that of `data:`, are spelt alike.
  if (origin === 'null' || !isAllowed) {
    refuse(`${href} is on another origin. If you trust it, list it in allowedOrigins.`);
  }
}

async function fetchPage(url: URL): Promise<Page> {
  const mode = allowedOrigins.size > 0 ? 'cors' : 'same-origin';
  const reply = await fetch(url, { mode, headers: { accept: 'text/html' } }).catch(() =>
    refuse(`${url} could not be fetched. Check the network, and where it redirects to.`),
  );
  const type = reply.headers.get('content-type') ?? '';
  if (!reply.ok || !HTML_TYPE.test(type)) {
    const hasNoExtension = /\/[^/.]+$/.test(url.pathname);
    if (hasNoExtension && reply.status < 500) {
      return pageAt(`${url.origin}${url.pathname}.html${url.search}`);
    }
    refuse(`${url} answered ${reply.ok ? `"${type}", not HTML` : reply.status}. Check the path.`);
  }
  // A reply that a script has made up, as in a service worker, has no URL.
  const source = new URL(reply.url || url);
  checkOrigin(source);
  const body = await reply.arrayBuffer();
  const parsed = parsePage(decodeText(body, type));
  return {
    url: source.href,
    base: baseOf(parsed, source),
    document: parsed,
    bytes: body.byteLength,
    isReusable: !NO_STORE.test(reply.headers.get('cache-control') ?? ''),
  };
}

function baseOf(page: Document, url: URL): URL {
  const href = page.querySelector('base[href]')?.getAttribute('href') ?? '';
  return URL.canParse(href, url) ? new URL(href, url) : url;
}

/** A fragment is parsed apart, since a document would drop its table rows and move its templates. */
function parsePage(html: string): Document {
  const isWhole = isWholePage(html);
  const markup = trusted().createHTML(isWhole ? html : '');
  const parsed = new DOMParser().parseFromString(markup, 'text/html');
  if (!isWhole) parsed.body.append(parseHTML(html));
  return parsed;
}
