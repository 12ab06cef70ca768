import { watchViewport } from '../../kernel/lifecycle/observer/viewport.js';
import { eventParts } from './parts.js';

/** Adds the events `enter-view` and `exit-view` to `at-on`. */
export function install(): void {
  eventParts['enter-view'] = (binding) => {
    const { element } = binding;
    watchViewport(element, binding, (isInView) =>
      element.dispatchEvent(new Event(isInView ? 'enter-view' : 'exit-view')),
    );
  };
}
