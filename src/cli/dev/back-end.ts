import { relative, sep } from 'node:path';
import { pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { decodePage } from '../build/html/encoding.js';
import { SERVER_PAGE } from '../build/loads.js';
import { Rules } from '../build/rules.js';
import type { Live } from './live.js';
import type { Preview } from './preview.js';
import { passOn } from './proxy.js';
import { type Exchange, wantsPage } from './replies.js';

/** The server that `--proxy` names. Its pages follow saves too, and get the panel. */
export class BackEnd {
  readonly #address: URL;
  readonly #preview: Preview;
  readonly #live: Live;
  #isFollowing = false;

  constructor(address: URL, preview: Preview, live: Live) {
    this.#address = address;
    this.#preview = preview;
    this.#live = live;
  }

  async answer(exchange: Exchange, path: string): Promise<void> {
    const { request, response, url } = exchange;
    const answer = await passOn(request, url, this.#address).catch((error) =>
      this.#sayIsDown(exchange, error),
    );
    if (!answer) return;
    const [reply, headers] = answer;
    const { statusCode = 502 } = reply;
    const isHtml = /^text\/html/i.test(reply.headers['content-type'] ?? '');
    if (
      !isHtml ||
      !wantsPage(request) ||
      headers['content-encoding'] ||
      request.method === 'HEAD'
    ) {
      pipeline(reply, response.writeHead(statusCode, headers), () => {});
      return;
    }
    const bytes = await buffer(reply);
    this.#preview.noteLoads(path, decodePage(bytes).text);
    this.#followScripts();
    const nonce = /'nonce-([\w+/=-]+)'/.exec(String(headers['content-security-policy']))?.[1];
    const body = this.#live.withClient(exchange, bytes, {}, nonce);
    const fresh = { 'content-length': body.length, 'cache-control': 'no-store' };
    response.writeHead(statusCode, { ...headers, ...fresh }).end(body);
  }

  #sayIsDown(exchange: Exchange, { code, message }: NodeJS.ErrnoException): undefined {
    const asked = `${exchange.request.method} ${exchange.url.pathname}`;
    const text = `The back end at ${this.#address} did not answer ${asked} (${code ?? message}). Start it, or check --proxy.`;
    console.log(text);
    this.#live.tell(text);
    this.#live.sendMessage(exchange, 502, 'No back end', text);
  }

  /** Only the back end knows which scripts a page is made from. Its logs and data do not count. */
  #followScripts(): void {
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    const { root } = this.#preview.site;
    const rules = new Rules({ exclude: ['vendor', 'cache', 'storage'] });
    this.#live.changes.followFolder(root, (file, entry) => {
      const path = relative(root, file).replaceAll(sep, '/');
      if (entry?.isFile() && !SERVER_PAGE.test(path)) return true;
      return path !== '' && rules.verdictOn(path) !== 'public';
    });
  }
}
