import { request as http, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { request as https } from 'node:https';

/** Headers that are about one connection, and not about the message. */
const OF_CONNECTION = /^(connection|keep-alive|transfer-encoding|upgrade|te|trailer|proxy-.*)$/;

/**
 * Passes a request on to a back end, which is to see itself as the site that the browser has open.
 * Gives its reply, and the headers with which the browser is to see the reverse.
 */
export async function passOn(
  request: IncomingMessage,
  url: URL,
  backEnd: URL,
): Promise<[IncomingMessage, OutgoingHttpHeaders]> {
  const folder = backEnd.pathname.replace(/\/$/, '');
  const theirs = backEnd.origin + folder;
  const { origin, referer } = request.headers;
  const headers: OutgoingHttpHeaders = {
    ...withoutConnection(request),
    ...(request.headers['transfer-encoding'] && { 'transfer-encoding': 'chunked' }),
    host: backEnd.host,
    // A page is to get a script added.
    'accept-encoding': 'identity',
    // Another site's stays as it is, for the back end to refuse.
    ...(origin === url.origin && { origin: backEnd.origin }),
    ...(referer && { referer: rebase(referer, url.origin, theirs) }),
  };
  const path = folder + url.pathname + url.search;
  const reply = await new Promise<IncomingMessage>((resolve, reject) => {
    const send = backEnd.protocol === 'https:' ? https : http;
    // A connection of its own, since one that is kept may be dead after the back end's restart.
    const options = { method: request.method, path, headers, agent: false };
    request.pipe(send(backEnd, options, resolve).on('error', reject));
  });

  const { location, 'set-cookie': cookies } = reply.headers;
  const ownLocation = (given: string): string => {
    if (!URL.canParse(given, backEnd)) return given;
    const target = new URL(given, backEnd.origin + path).href;
    const own = rebase(target, theirs, url.origin);
    return own === target || !/^(\/|https?:)/i.test(given) ? given : own;
  };
  const ownCookie = (cookie: string): string =>
    cookie
      .replace(/;\s*domain=[^;]*/i, '')
      .replace(
        /(;\s*path=)([^;]*)/i,
        (_all, name, path) => name + (rebase(path, folder, '') || '/'),
      );
  return [
    reply,
    {
      ...withoutConnection(reply),
      ...(location && { location: ownLocation(location) }),
      ...(cookies && { 'set-cookie': cookies.map(ownCookie) }),
    },
  ];
}

function withoutConnection({ headers }: IncomingMessage): OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !OF_CONNECTION.test(name)));
}

/** Gives a URL another start, if it has this one. */
function rebase(url: string, from: string, to: string): string {
  const rest = url.slice(from.length);
  return url.startsWith(from) && /^([/?#]|$)/.test(rest) ? to + rest : url;
}
