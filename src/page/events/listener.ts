import { callFor } from '../../kernel/lifecycle/expressions/call.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { missingPart } from '../../kernel/queue/report.js';
import { Owner } from '../../kernel/signals/owner.js';
import { runOrPostpone } from '../regions/adoption/guesses.js';
import type { Pace } from './debounce.js';
import type { Handler } from './handlers.js';
import { listenOutside } from './outside.js';

/** One handler on one element. It is its own listener, so that a row needs no closure for it. */
export class Listener extends Owner implements EventListenerObject {
  declare readonly parent: Binding;
  readonly #handler: Handler;
  private paced?: ReturnType<Pace>;

  constructor(binding: Binding, handler: Handler) {
    super(binding);
    this.#handler = handler;
    const { type, capture, passive, prevent, outside } = handler;
    // Touch and wheel listeners on the window are passive unless told otherwise.
    const options = passive || prevent ? { capture, passive: Boolean(passive) } : capture;
    if (!outside) this.target().addEventListener(type, this, options);
    else if (HAS_MODIFIERS) listenOutside(this, binding.element, type);
    else throw missingPart('modifiers');
  }

  handleEvent(event: Event): void {
    if (this.ended) return;
    const binding = this.parent;
    const { self, hasKeys, prevent, stop, single, once, pace, action } = this.#handler;
    if (self && event.target !== binding.element) return;
    if (hasKeys && !hasKeys(event)) return;
    if (prevent) event.preventDefault();
    if (stop) event.stopPropagation();
    // The `detail` of a custom event is no count of clicks.
    if (single && event instanceof UIEvent && event.detail > 1) return;
    const act = (): void => {
      if (once) this.end();
      const run = (): void => void callFor(binding, () => action?.(binding, event));
      if (HAS_DRAWN) runOrPostpone(binding, run);
      else run();
    };
    if (pace) this.paced ??= pace(this);
    if (this.paced) this.paced(act);
    else act();
  }

  protected override release(): void {
    const target = this.target();
    // A listener goes with its element, and taking it off first is much of the cost of a removal.
    if (target === this.parent.element && this.parent.isDiscarded) return;
    target.removeEventListener(this.#handler.type, this, this.#handler.capture);
  }

  private target(): EventTarget {
    if (this.#handler.window) return window;
    return this.#handler.document ? document : this.parent.element;
  }
}
