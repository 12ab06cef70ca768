import { parseHTML, trusted } from '../dom/markup.js';
import { refuse } from '../queue/report.js';
import { decodePage, isWholePage } from './decode.js';

/** A fetched page. Nothing in its document loads or runs. */
export interface Page {
  /** Where it came from, after redirects. */
  url: string;
  document: Document;
}

/** The pages by URL, loaded or on their way. A failure is not kept. */
export const pages = /* @__PURE__ */ new Map<string, Page | Promise<Page>>();

/** The lists of other origins that authors have allowed. */
export const allowances = /* @__PURE__ */ new Set<string[]>();

/** The page at a path, which is fetched and parsed once. One that is loaded comes at once. */
export function pageAt(path: string): Page | Promise<Page> {
  if (location.protocol === 'file:')
    refuse('An include needs a server. Open the page over http, not as a file.');
  const url = new URL(path.split('#')[0], document.baseURI);
  const { href } = url;
  checkOrigin(url);
  if (!pages.has(href)) {
    const loading = fetchPage(url);
    pages.set(href, loading);
    loading.then(
      (page) => pages.get(href) === loading && pages.set(href, page),
      () => pages.delete(href),
    );
  }
  return pages.get(href)!;
}

function checkOrigin({ origin, href }: URL): void {
  // All opaque origins, such as that of `data:`, are spelt alike.
  if (origin === 'null' || ![window.origin, ...allowances].flat().includes(origin))
    refuse(`${href} is on another origin. If you trust it, list it in allowedOrigins.`);
}

async function fetchPage(url: URL): Promise<Page> {
  const mode = allowances.size ? 'cors' : 'same-origin';
  const reply = await fetch(url, { mode, headers: { accept: 'text/html' } }).catch(() =>
    refuse(`${url} could not be fetched. Check the network, and where it redirects to.`),
  );
  const type = reply.headers.get('content-type') ?? '';
  if (!reply.ok || !/^(text\/html|application\/xhtml)/i.test(type)) {
    if (/\/[^/.]+$/.test(url.pathname) && (reply.ok || reply.status < 500)) {
      url.pathname += '.html';
      return pageAt(url.href);
    }
    refuse(`${url} answered ${reply.ok ? `"${type}", not HTML` : reply.status}. Check the path.`);
  }
  // A reply that a script has made up, as in a service worker, has no URL.
  const source = new URL(reply.url || url);
  checkOrigin(source);
  return { url: source.href, document: parsePage(decodePage(await reply.arrayBuffer(), type)) };
}

/** A fragment is parsed apart, since a document would drop its table rows and move its templates. */
function parsePage(html: string): Document {
  const isWhole = isWholePage(html);
  const markup = trusted().createHTML(isWhole ? html : '');
  const parsed = new DOMParser().parseFromString(markup, 'text/html');
  if (!isWhole) parsed.body.append(parseHTML(html));
  return parsed;
}
