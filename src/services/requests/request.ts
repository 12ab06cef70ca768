import { fire } from '../../kernel/queue/fire.js';
import { runIn } from '../../kernel/signals/owner.js';
import { csrfHeaders } from './csrf.js';

/** It does not end in "any type", for which Rails would answer HTML. */
export const PREFER_JSON = 'application/json, text/html;q=0.9, text/*;q=0.8, application/*;q=0.7';

/** The `detail` of an `attune:request` event. */
interface RequestDetail {
  readonly url: string;
  readonly method: string;
  /** A listener may change them. */
  readonly headers: Headers;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'attune:request': CustomEvent<RequestDetail>;
  }
}

type Transport = (url: string, init: RequestInit) => Promise<Response>;

/** Whether a method changes nothing on the server. */
export function isRead(method = 'GET'): boolean {
  return /^(get|head)$/i.test(method);
}

/** Sends the request of an element, for `$fetch` and `at-submit` alike. */
export function sendRequest(
  element: Element,
  address: string,
  init: RequestInit,
  transport: Transport = fetch,
): Promise<Response> {
  // A function of the page may have made a `Request`.
  const href = Object(address).url ?? address;
  const url = URL.canParse(href, document.baseURI) ? new URL(href, document.baseURI) : null;
  const method = (init.method ?? 'GET').toUpperCase();
  const headers = new Headers(init.headers);
  if (!isRead(method)) {
    // All opaque origins are spelt alike.
    const isOwn = url?.origin === window.origin && url.origin !== 'null';
    const tokens = isOwn ? csrfHeaders(element, init.body, headers) : [];
    for (const [name, value] of [['accept', PREFER_JSON], ...tokens]) {
      if (!headers.has(name)) headers.set(name, value);
    }
  }
  announce(element, 'attune:request', { url: url?.href ?? address, method, headers });
  return transport(address, { ...init, headers });
}

/** The page also hears of an element that is not in it. A running effect gets no listener's reads. */
export function announce(element: Element, type: string, detail: unknown): void {
  runIn(undefined, () => fire(element.isConnected ? element : document, type, detail));
}
