import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { inFlight } from '../../kernel/queue/jobs.js';
import { abortSignal, Owner, running } from '../../kernel/signals/owner.js';
import { readReply } from '../../services/requests/replies.js';

/** The options of `fetch`, except that a plain object or an array as the body is sent as JSON. */
type FetchOptions = Omit<RequestInit, 'body'> & { body?: unknown };

/**
 * Makes a request for a binding. It resolves to parsed JSON or to text, and rejects on a bad status.
 */
export function fetchFor(
  binding: Binding,
  url: string,
  options: FetchOptions = {},
): Promise<unknown> {
  const request = new Owner(running.owner ?? binding);
  const signal = abortSignal(request);
  const headers = new Headers(options.headers);
  let { body } = options;
  if (isSentAsJSON(body)) {
    body = JSON.stringify(body);
    if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  }
  // A write goes on when its element is removed, which the same handler often does.
  const isRead = /^(get|head)$/i.test(options.method ?? 'get');
  const init = { signal: isRead ? signal : undefined, ...options, headers, body: body as BodyInit };
  return inFlight(
    fetch(url, init)
      .then((reply) => readReply(reply, url))
      .finally(() => request.end()),
  );
}

function isSentAsJSON(body: unknown): boolean {
  if (typeof body !== 'object' || body === null) return false;
  return Array.isArray(body) || [Object.prototype, null].includes(Object.getPrototypeOf(body));
}

/** `$fetch(url, options)`: loads JSON or text. */
export function install(): void {
  builtin(
    '$fetch',
    (binding) => (url: string, options?: RequestInit) => fetchFor(binding, url, options),
  );
}
