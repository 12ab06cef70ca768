import { parseHandlers } from '../events/handlers.js';
import { Listener } from '../events/listener.js';
import { cached } from '../expression/cached.js';
import { watchViewport } from '../lifecycle/observer/viewport.js';
import type { Directive } from '../lifecycle/registry/directive.js';

const parse = /* @__PURE__ */ cached(parseHandlers);

/** `at-on="click: n++; keydown enter prevent: add()"`: event handlers. */
export const on: Directive = {
  name: 'on',
  order: 'events',
  parse,
  connect(binding) {
    const { element } = binding;
    let watchesView = false;
    for (const handler of parse(binding.value)) {
      new Listener(binding, handler);
      watchesView ||= handler.type === 'enter-view' || handler.type === 'exit-view';
    }
    if (!watchesView) return;
    watchViewport(element, binding, (isInView) =>
      element.dispatchEvent(new Event(isInView ? 'enter-view' : 'exit-view')),
    );
  },
};
