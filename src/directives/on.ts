import { parseHandlers } from '../events/handlers.js';
import { Listener } from '../events/listener.js';
import { eventPart } from '../events/parts.js';
import { directive } from '../lifecycle/registry/directive.js';

/** `at-on`: event handlers. */
export function install(): void {
  directive('on', {
    order: 'events',
    parse: parseHandlers,
    connect(binding) {
      let watchesView = false;
      for (const handler of binding.parsed) {
        new Listener(binding, handler);
        watchesView ||= handler.type === 'enter-view' || handler.type === 'exit-view';
      }
      if (watchesView) eventPart('enter-view')(binding);
    },
  });
}
