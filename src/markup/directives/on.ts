import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { missingPart } from '../../kernel/queue/report.js';
import { fireViewEvents } from '../../page/events/enter-view.js';
import { parseHandlers } from '../../page/events/handlers.js';
import { Listener } from '../../page/events/listener.js';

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
      if (!watchesView) return;
      if (HAS_MODIFIERS) fireViewEvents(binding);
      else throw missingPart('modifiers');
    },
  });
}
