import { cached } from '../expression/cached.js';
import { LISTENER } from '../lifecycle/behaviours.js';
import { watchViewport } from '../lifecycle/viewport.js';
import type { Directive } from './support/directive.js';
import { parseHandlers } from './support/handlers.js';
import { Listener } from './support/listener.js';

const parse = /* @__PURE__ */ cached(parseHandlers);

/** `at-on="click: n++; keydown enter prevent: add()"`: event handlers. */
export const on: Directive = {
  name: 'on',
  order: LISTENER,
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
