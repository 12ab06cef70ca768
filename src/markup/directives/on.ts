import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { parseHandlers } from '../../page/events/handlers.js';
import { Listener } from '../../page/events/listener.js';
import { eventPart } from '../../page/events/parts.js';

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
