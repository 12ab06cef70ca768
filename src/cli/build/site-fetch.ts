import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { extname, posix } from 'node:path';
import { refuse } from '../../kernel/queue/report.js';
import { ORIGIN, type Site } from './site.js';

/** The files that any server sends as they are. It may run others, such as those of PHP. */
const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.htm': 'text/html',
  '.xhtml': 'application/xhtml+xml',
  '.json': 'application/json',
  '.txt': 'text/plain',
  '.md': 'text/markdown',
  '.csv': 'text/csv',
  '.xml': 'application/xml',
  '.svg': 'image/svg+xml',
};

/** The most bytes that a page, or a file that it reads, may have to be drawn. */
export const LARGEST_FILE = 5_000_000;
/** The list of an `at-page-for` is read once, and no page holds it. */
export const LARGEST_LIST = 100_000_000;

/** Ends the message for a request that would work only if the site were at the root of its host. */
export const LEAVES_THE_SITE = 'Write the path from the open page, also in an included part.';

/**
 * A `fetch` that reads the site's files, and adds them to `reads`. Any other request throws at
 * once, so that a page's `.catch()` cannot take it for the server's answer.
 */
export function siteFetch(site: Site, document: Document, reads: Set<string>, largest: number) {
  return (address: string | URL, init: RequestInit = {}): Promise<Response> => {
    const { method = 'GET', headers } = init;
    const url = new URL(address, document.baseURI);
    const asked = site.pathOf(url);
    const isOutside = url.origin === ORIGIN && asked === undefined;
    if (isOutside && site.fileAt(url.pathname.slice(1))) {
      refuse(`It asks for ${url.pathname}, and the site is at ${site.mount}. ${LEAVES_THE_SITE}`);
    }
    const candidates =
      asked === undefined ? [] : [asked, posix.join(asked, 'index.html'), `${asked}.html`];
    const path = candidates.find((candidate) => site.fileAt(candidate)) ?? '';
    const file = site.fileAt(path);
    if (file) reads.add(file);
    const type = MEDIA_TYPES[extname(path).toLowerCase()];
    if (!file || !type || method.toUpperCase() !== 'GET') {
      refuse(`It asks a server for ${address}, which is not a file of the site.`);
    }
    const bytes = readFileSync(file);
    if (bytes.length > largest) refuse(`${path} is larger than ${largest / 1e6} MB.`);
    const etag = createHash('sha1').update(bytes).digest('hex');
    const reply =
      new Headers(headers).get('if-none-match') === etag
        ? new Response(null, { status: 304 })
        : new Response(bytes, { headers: { 'content-type': type, etag } });
    return Promise.resolve(Object.defineProperty(reply, 'url', { value: site.urlOf(path).href }));
  };
}
