import { watchViewport } from '../../kernel/lifecycle/observer/viewport.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';

/** Fires `enter-view` and `exit-view` at the element. */
export function fireViewEvents(binding: Binding): void {
  const { element } = binding;
  watchViewport(element, binding, (isInView) =>
    element.dispatchEvent(new Event(isInView ? 'enter-view' : 'exit-view')),
  );
}
