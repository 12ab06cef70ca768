import { unsafeHTML } from '../dom/markup.js';
import { findNear } from '../dom/near.js';
import { OUT_OF_REACH } from '../expression/guard.js';
import { findScope } from '../expression/scope.js';
import { callFor } from '../lifecycle/expressions/call.js';
import { UnknownName } from '../lifecycle/names/names.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { fire } from '../queue/fire.js';
import { flush, inFlight } from '../queue/jobs.js';
import { refuse } from '../queue/report.js';
import { running } from '../signals/owner.js';
import { react } from '../signals/reaction.js';
import type { Signal } from '../signals/signal.js';
import { fetchFor } from './fetch.js';
import { refsSeenFrom } from './refs.js';
import { clearTimer, timerFor } from './timers.js';

/** The names that every expression has after those of its scopes. Each is made for its binding. */
const BUILTINS: Record<string, (binding: Binding) => unknown> = {
  $el: ({ element }) => element,
  // A handler has its event as a name of its own.
  $event: () => undefined,
  $refs: refsSeenFrom,
  $dispatch:
    ({ element }) =>
    (type: string, detail?: unknown, init?: EventInit) =>
      fire(element, type, detail, init),
  $nextTick: (binding) => (callback?: () => unknown) =>
    inFlight(
      Promise.resolve().then(() => {
        flush();
        if (callback && !binding.ended) callFor(binding, callback);
      }),
    ),
  $watch: (binding) => (read: () => unknown, callback: CallableFunction) =>
    watch(binding, read, callback),
  $json: (binding) => (selector: string) =>
    JSON.parse(findNear(binding.element, selector).textContent),
  $fetch: (binding) => (url: string, options?: RequestInit) => fetchFor(binding, url, options),
  $pending: (binding) => (name: string) => !!signalNamed(binding, name)?.pending,
  $error: (binding) => (name: string) => signalNamed(binding, name)?.error,
  unsafeHTML: () => unsafeHTML,
  setTimeout: (binding) => timerFor(binding, false),
  setInterval: (binding) => timerFor(binding, true),
  clearTimeout: () => clearTimer,
  clearInterval: () => clearTimer,
};

/** The value of a name that no scope has. */
export function builtin(name: string, binding: Binding): unknown {
  if (Object.hasOwn(BUILTINS, name)) return BUILTINS[name](binding);
  const isBrowsers = /^(window|document|location|navigator|\w+Storage|fetch|alert)$/.test(name);
  throw new UnknownName(name, isBrowsers ? `It ${OUT_OF_REACH}` : undefined);
}

function watch(binding: Binding, read: () => unknown, callback: CallableFunction): () => void {
  if (typeof read !== 'function') refuse('Write $watch(() => value, (now, before) => …).');
  let seen: unknown[] | undefined;
  const watcher = react(() => {
    const before = seen;
    const [now] = (seen = [read()]);
    if (before && !Object.is(now, before[0])) callFor(binding, () => callback(now, before[0]));
  }, running.owner ?? binding);
  return () => watcher.end();
}

function signalNamed({ scope }: Binding, name: string): Partial<Signal<unknown>> | undefined {
  const found = findScope(scope, name);
  if (!found) throw new UnknownName(name);
  return found.get(name) as Signal<unknown> | undefined;
}
