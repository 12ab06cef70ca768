import { isUtf8 } from 'node:buffer';
import { createReadStream, readFileSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import mime from 'mime';

/** Nothing may be kept, or a save would not show. */
const NO_STORE = { 'cache-control': 'no-store' };
const TEXT_TYPE = /^text\/|\b(json|xml)$/;

/** A request on its way to an answer. */
export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  url: URL;
  /** When it came. */
  since: number;
}

export function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
): void {
  const length = Buffer.byteLength(body);
  response.writeHead(status, { ...NO_STORE, 'content-type': type, 'content-length': length });
  response.end(body);
}

export function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { ...NO_STORE, location }).end();
}

/** The content type of a file. Text that may be in another encoding is left to say so itself. */
export function typeOf(path: string, bytes?: Uint8Array): string {
  const type = mime.getType(path) ?? 'application/octet-stream';
  if (!bytes || !isUtf8(bytes)) return type;
  const start = Buffer.from(bytes.subarray(0, 1024)).toString();
  return /(charset|encoding)\s*=?\s*["']?(?!utf-?8)\w/i.test(start)
    ? type
    : `${type}; charset=utf-8`;
}

/** Sends a file, or the range of it that a media player asks for. */
export function sendFile(request: IncomingMessage, response: ServerResponse, file: string): void {
  const type = typeOf(file);
  const { size } = statSync(file);
  if (TEXT_TYPE.test(type) || size === 0) {
    const bytes = readFileSync(file);
    send(response, 200, typeOf(file, bytes), bytes);
    return;
  }
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
  const last = Math.min(to ? Number(to) : size, size - 1);
  const isPart = Number(from) <= last;
  const [start, end] = isPart ? [Number(from), last] : [0, size - 1];
  response.writeHead(isPart ? 206 : 200, {
    ...NO_STORE,
    'content-type': type,
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
    ...(isPart && { 'content-range': `bytes ${start}-${end}/${size}` }),
  });
  pipeline(createReadStream(file, { start, end }), response, () => {});
}

/** Whether the answer is to be shown as a page, and not to be included or read by a script. */
export function wantsPage({ headers }: IncomingMessage): boolean {
  return /^(document|i?frame)$/.test(String(headers['sec-fetch-dest'] ?? 'document'));
}

/** A page that says one thing. */
export function pageSaying(title: string, text: string): Uint8Array {
  const escaped = text.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`);
  return Buffer.from(
    `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark"><title>${title}</title><h1>${title}</h1><p>${escaped}</p>`,
  );
}
