import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { lifetimeFor } from '../../kernel/lifecycle/expressions/call.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { inFlight } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { abortSignal } from '../../kernel/signals/owner.js';
import { readReply } from '../../services/requests/replies.js';
import { isRead, sendRequest } from '../../services/requests/request.js';

/** The options of `fetch`. A plain object or an array as the body is sent as JSON. */
type FetchOptions = Omit<RequestInit, 'body'> & { body?: unknown; timeout?: number };

/** A timer that is set for longer fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** `$fetch(url, options)`: loads JSON or text, and rejects on a bad status. */
export function install(): void {
  builtin('$fetch', (binding) => (url: string, options?: FetchOptions) => {
    return fetchFor(binding, url, options ?? {});
  });
}

function fetchFor(binding: Binding, url: string, options: FetchOptions): Promise<unknown> {
  const request = lifetimeFor(binding);
  // A write goes on when its element is removed, which the same handler often does.
  const init = { signal: isRead(options.method) ? abortSignal(request) : null, ...encode(options) };
  const timer = options.timeout ? limitTime(init, url, options.timeout) : undefined;
  return inFlight(
    sendRequest(binding.element, url, init)
      .then((reply) => readReply(reply, url))
      .finally(() => {
        clearTimeout(timer);
        request.end();
      }),
  );
}

function encode(options: FetchOptions): RequestInit {
  if (!isSentAsJSON(options.body)) return options as RequestInit;
  const headers = new Headers(options.headers);
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  return { ...options, headers, body: JSON.stringify(options.body) };
}

function isSentAsJSON(body: unknown): boolean {
  if (typeof body !== 'object' || body === null) return false;
  return Array.isArray(body) || [Object.prototype, null].includes(Object.getPrototypeOf(body));
}

/** Gives the request a signal that also fires after `ms`, and returns the timer. */
function limitTime(init: RequestInit, url: string, ms: number): ReturnType<typeof setTimeout> {
  if (!(ms > 0)) refuse(`"${ms}" is not a timeout. Give milliseconds, as in timeout: 5000.`);
  const { signal } = init;
  const limit = new AbortController();
  signal?.addEventListener('abort', () => limit.abort(signal.reason));
  if (!signal?.aborted) init.signal = limit.signal;
  const error = new Error(`${url} did not answer within ${ms} ms.`);
  Object.assign(error, { name: 'TimeoutError', status: 0, body: '' });
  return setTimeout(() => limit.abort(error), Math.min(ms, LONGEST_TIMEOUT));
}
