// The web components community's `context-request` protocol, which Lit and others speak too.
import { listen } from '../../../kernel/dom/listen.js';
import { Cell } from '../../../kernel/signals/cell.js';
import { track, trigger } from '../../../kernel/signals/graph.js';
import { Owner, onEnd, runIn, untrack } from '../../../kernel/signals/owner.js';
import { react } from '../../../kernel/signals/reaction.js';
import { unwrap } from '../../../kernel/signals/readable.js';
import { Signal } from '../../../kernel/signals/signal.js';
import type { Instance } from '../element/instance.js';

interface Request {
  context: unknown;
  contextTarget?: EventTarget;
  subscribe?: boolean;
  callback(value: unknown, unsubscribe?: () => void): void;
}

function send(element: Element, type: string, fields: Partial<Request>): void {
  const event = new Event(type, { bubbles: true, composed: true });
  element.dispatchEvent(Object.assign(event, { contextTarget: element }, fields));
}

/** Answers the requests for `key` from below an element, until `owner` ends. */
export function provideContext(owner: Owner, element: Element, key: unknown, value: unknown): void {
  listen(owner, element, 'context-request', (request: Event & Request) => {
    const asker = request.contextTarget ?? request.composedPath()[0];
    if (request.context !== key || asker === element) return;
    request.stopImmediatePropagation();
    if (!request.subscribe) return request.callback(unwrap(value));
    const subscription = new Owner(owner);
    const unsubscribe = (): void => subscription.end();
    react(() => {
      const current = unwrap(value);
      runIn(undefined, () => request.callback(current, unsubscribe));
    }, subscription);
  });
  // Those who asked too early, or were answered from further up, ask again.
  send(element, 'context-provider', { context: key });
}

/** The value for `key` from the nearest provider. It is asked again when either of them moves. */
export function consumeContext(
  owner: Owner,
  { element, place }: Instance,
  key: unknown,
  fallback: unknown,
): Signal<unknown> {
  const cell = new Cell(fallback);
  react(() => {
    track(place);
    let stop: (() => void) | undefined;
    const callback: Request['callback'] = (value, unsubscribe) => {
      if (unsubscribe !== stop) stop?.();
      stop = unsubscribe;
      cell.write(value);
    };
    cell.write(fallback);
    untrack(() => send(element, 'context-request', { context: key, subscribe: true, callback }));
    onEnd(() => stop?.());
  }, owner);
  const onProvider = ({ context }: Event & Request): void => {
    if (context === key) trigger(place);
  };
  listen(owner, element.ownerDocument, 'context-provider', onProvider, true);
  return new Signal(cell);
}
