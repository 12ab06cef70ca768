import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, posix } from 'node:path';
import { SERVER_PAGE } from '../build/loads.js';
import { ORIGIN, Site } from '../build/site.js';
import { entryAt, HTML_FILE } from '../files.js';
import { isPageScript } from '../own-script.js';
import { BackEnd } from './back-end.js';
import { Live } from './live.js';
import { OWN_FOLDER, type Preview, type ShownPage } from './preview.js';
import { type Exchange, redirect, send, sendFile, typeOf } from './replies.js';
import { takeWrite } from './sent-form.js';

/** Any other name is that of another site, which has had it pointed at this machine. */
const LOOPBACK = /^(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const SCRIPT = 'text/javascript; charset=utf-8';

/** Answers requests as a static host would after a build, with a back end behind it if one is named. */
export class DevServer {
  readonly #preview: Preview;
  readonly #backEnd?: BackEnd;
  readonly #live: Live;
  /** The mistakes that were last printed, for each page that has some. */
  readonly #printed = new Map<string, string>();

  constructor(preview: Preview, backEnd?: URL) {
    this.#preview = preview;
    this.#live = new Live(preview);
    this.#backEnd = backEnd && new BackEnd(backEnd, preview, this.#live);
  }

  /** Whatever goes wrong ends only this request. */
  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { host = '' } = request.headers;
    const address = `http://${host}${request.url}`;
    if (!LOOPBACK.test(host) || !request.url?.startsWith('/') || !URL.canParse(address)) {
      return send(response, 403, 'text/plain', 'attune dev answers only as localhost.');
    }
    const exchange = { request, response, url: new URL(address), since: Date.now() };
    try {
      await this.#route(exchange);
    } catch (error) {
      if (response.headersSent || response.destroyed) return void response.destroy();
      const message = `${exchange.url.pathname} could not be served. ${(error as Error).message}`;
      console.log(message);
      this.#live.sendMessage(exchange, 500, 'Not served', message);
    }
  }

  async #route(exchange: Exchange): Promise<void> {
    const { request, response, url } = exchange;
    const { site } = this.#preview;
    const asked = new URL(ORIGIN + url.pathname);
    const path = site.pathOf(asked);
    if (path?.startsWith(OWN_FOLDER) && this.#sendOwn(exchange, path)) return;
    // The back end may well serve this same folder, and from its own root.
    const checked = path ?? new Site(site.root).pathOf(asked);
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    if (!isRead && !this.#backEnd) return takeWrite(exchange, this.#live);
    if (checked === undefined || this.#preview.leavesOut(checked)) {
      const isMissed = this.#backEnd || (path && entryAt(join(site.root, path)));
      if (isMissed) console.log(`${url.pathname} is refused, as attune build would leave it out.`);
      return this.#sendNotFound(exchange);
    }
    if (isRead && site.mount !== '/' && ['/', site.mount.slice(0, -1)].includes(url.pathname)) {
      return redirect(response, site.mount + url.search);
    }
    const isStatic = isRead && path !== undefined && !SERVER_PAGE.test(path);
    if (isStatic && (await this.#sendFromFolder(exchange, path))) return;
    if (this.#backEnd) return this.#backEnd.answer(exchange, checked);
    const script = path !== undefined && this.#serverScriptAt(path);
    if (!script) return this.#sendNotFound(exchange);
    const message = `${script} needs a server that runs it. Start one, and name it with --proxy.`;
    this.#live.sendMessage(exchange, 501, 'No back end', message);
  }

  #serverScriptAt(path: string): string | undefined {
    const candidates = [path, posix.join(path, 'index.php')];
    return candidates.find((file) => SERVER_PAGE.test(file) && this.#preview.fileAt(file));
  }

  #sendOwn({ response, url }: Exchange, path: string): boolean {
    const { plan, styles } = this.#preview;
    if (path === plan.standIn.path) send(response, 200, SCRIPT, plan.standIn.text);
    else if (path === plan.styles.path) send(response, 200, 'text/css', styles);
    else return this.#live.answer(path.slice(OWN_FOLDER.length), url.searchParams, response);
    return true;
  }

  /** Gives whether the folder has an answer. */
  async #sendFromFolder(exchange: Exchange, path: string): Promise<boolean> {
    const { request, response, url, since } = exchange;
    const preview = this.#preview;
    const file = HTML_FILE.test(path) ? undefined : preview.fileAt(path);
    if (file) {
      this.#live.follow([path], since);
      // A page that the build does not draw, such as one of PHP, still names its own script.
      if (/\.js$/.test(path) && isPageScript(file))
        send(response, 200, SCRIPT, preview.plan.standIn.text);
      else sendFile(request, response, file);
      return true;
    }
    const index = posix.join(path, 'index.html');
    const isFolder = path === '' || path.endsWith('/');
    const pages = isFolder
      ? [index, posix.join(path, 'index.htm')]
      : [HTML_FILE.test(path) ? path : `${path}.html`];
    for (const candidate of pages) {
      const page = await preview.pageAt(candidate);
      if (!page) continue;
      this.#sendPage(exchange, 200, candidate, page);
      return true;
    }
    if (isFolder || !preview.fileAt(index)) {
      this.#live.follow([path, pages[0]], since);
      return false;
    }
    redirect(response, `${url.pathname.replace(/^\/+/, '/')}/${url.search}`);
    return true;
  }

  #sendPage(exchange: Exchange, status: number, path: string, page: ShownPage): void {
    const { response, since } = exchange;
    const { bytes, mistakes, sources } = page;
    this.#live.follow(sources, since);
    this.#print(path, mistakes);
    const body = this.#live.withClient(exchange, bytes, { mistakes, sources });
    send(response, status, typeOf(path, bytes), body);
  }

  async #sendNotFound(exchange: Exchange): Promise<void> {
    const { site, shownRoot } = this.#preview;
    const { pathname } = exchange.url;
    const page = await this.#preview.pageAt('404.html');
    if (page) return this.#sendPage(exchange, 404, '404.html', page);
    this.#live.follow(['404.html'], exchange.since);
    const message = entryAt(site.root)
      ? `The site has nothing at ${pathname}.`
      : `The folder ${shownRoot} is gone. This page will follow when it is back.`;
    this.#live.sendMessage(exchange, 404, 'Not found', message);
  }

  #print(path: string, mistakes: ShownPage['mistakes']): void {
    const lines = mistakes.map(({ place, message }) => `${place}: ${message}`).join('\n');
    if (lines === (this.#printed.get(path) ?? '')) return;
    console.log(lines || `${join(this.#preview.shownRoot, path)} has no mistakes now.`);
    if (lines) this.#printed.set(path, lines);
    else this.#printed.delete(path);
  }
}
