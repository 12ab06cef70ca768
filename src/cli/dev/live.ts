import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join, relative, sep } from 'node:path';
import type { News, Visit } from '../../entries/dev/messages.js';
import { isWholePage } from '../../services/includes/whole-page.js';
import { decodePage } from '../build/html/encoding.js';
import { LIB } from '../lib.js';
import { Changes } from './changes.js';
import { placeOf } from './mistakes.js';
import { OWN_FOLDER, type Preview } from './preview.js';
import { type Exchange, pageSaying, send, wantsPage } from './replies.js';

const CLIENT = readFileSync(new URL('dev-client.js', LIB), 'utf8');
const MOST_VISITS = 200;
/** All that may stand before the first element of a head. */
const BEFORE_HEAD =
  /^(\s|<!--.*?-->|<[!?](?!--)[^>]*>|<(html|head)(\s("[^"]*"|'[^']*'|[^>"'])*)?>)*/is;

/** What is known of a page that has been served. */
interface Serving extends Omit<Visit, 'root'> {
  /** The paths of the files that it is made from. */
  sources: string[];
}

/** Keeps the open pages up with the folder, through a script that is added to each. */
export class Live {
  readonly changes = new Changes(() => this.#tellOfChanges());
  readonly #preview: Preview;
  readonly #visits = new Map<string, Serving>();
  /** The open pages, each with the time up to which it knows of changes. */
  readonly #listeners = new Map<ServerResponse, number>();
  readonly #startedAt = Date.now();

  constructor(preview: Preview) {
    this.#preview = preview;
  }

  /** Follows files of the site, by their paths. They need not be there. */
  follow(paths: string[], readAt: number): void {
    for (const path of paths) this.changes.follow(join(this.#preview.site.root, path), readAt);
  }

  /** HTML with the script added, if it is to be shown as a page. It comes first, to hear every error. */
  withClient(
    { request, since }: Exchange,
    bytes: Uint8Array,
    { mistakes = [], sources = [] }: Partial<Serving> = {},
    nonce?: string,
  ): Uint8Array {
    const { text, encode } = decodePage(bytes);
    const isShown = request.headers['sec-fetch-dest'] ? wantsPage(request) : isWholePage(text);
    if (!isShown) return bytes;
    const id = randomUUID().slice(0, 8);
    this.#visits.set(id, { since, mistakes, sources, isPosted: request.method !== 'GET' });
    const [oldest] = this.#visits.keys();
    if (this.#visits.size > MOST_VISITS) this.#visits.delete(oldest);
    const url = `${this.#preview.site.mount}${OWN_FOLDER}client.js?${id}`;
    const tag = `<script src="${url}"${nonce ? ` nonce="${nonce}"` : ''}></script>`;
    return encode(text.replace(BEFORE_HEAD, (start) => start + tag));
  }

  /** Answers with a page that says one thing, or with just the text if a script has asked. */
  sendMessage(exchange: Exchange, status: number, title: string, text: string): void {
    const { request, response } = exchange;
    if (!wantsPage(request)) send(response, status, 'text/plain; charset=utf-8', text);
    else send(response, status, 'text/html', this.withClient(exchange, pageSaying(title, text)));
  }

  /** Answers a request of that script, and gives whether it is one. */
  answer(name: string, query: URLSearchParams, response: ServerResponse): boolean {
    const { site, shownRoot } = this.#preview;
    const [id] = query.keys();
    const {
      since = Date.now(),
      mistakes = [],
      sources = [],
      isPosted,
    } = this.#visits.get(id) ?? {};
    if (name === 'client.js') {
      const visit: Visit = { since, mistakes, isPosted, root: join(shownRoot, sep) };
      const data = `document.currentScript.visit = ${JSON.stringify(visit)};`;
      send(response, 200, 'text/javascript; charset=utf-8', data + CLIENT);
    } else if (name === 'place') {
      const fetched = query
        .getAll('fetched')
        .flatMap((url) => site.find(site.pathFor(url, site.urlOf(''))) ?? []);
      const paths = [...sources, ...fetched.filter((path) => this.#preview.fileAt(path))];
      const [attribute, value] = ['attribute', 'value'].map((key) => query.get(key) ?? '');
      const place = placeOf(attribute, value, paths, site, shownRoot);
      send(response, 200, 'text/plain; charset=utf-8', place ?? '');
    } else if (name === 'news') this.#listen(response, Number(query.get('since')));
    else return false;
    return true;
  }

  /** Shows a note in the panel of each open page. */
  tell(note: string): void {
    for (const listener of this.#listeners.keys()) write(listener, { note });
  }

  #listen(response: ServerResponse, since: number): void {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.write('retry: 500\n\n');
    this.#listeners.set(response, since);
    response.on('close', () => this.#listeners.delete(response));
    // Nobody knows what was saved while no server ran.
    if (since < this.#startedAt) write(response, { changed: [''], since: Date.now() });
    else this.#tellOfChanges();
  }

  #tellOfChanges(): void {
    const { site } = this.#preview;
    const now = Date.now();
    for (const [listener, since] of this.#listeners) {
      const paths = this.changes.since(since).map((file) => relative(site.root, file));
      if (paths.length === 0) continue;
      const changed = paths.map((path) => site.urlOf(path.replaceAll(sep, '/')).pathname);
      write(listener, { changed, since: now });
      this.#listeners.set(listener, now);
    }
  }
}

function write(listener: ServerResponse, news: News): void {
  listener.write(`data: ${JSON.stringify(news)}\n\n`);
}
