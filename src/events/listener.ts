import { listen } from '../dom/listen.js';
import { callFor } from '../lifecycle/expressions/call.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { delay } from '../signals/delay.js';
import { Owner } from '../signals/owner.js';
import type { Handler } from './handlers.js';
import { matchesChord } from './keys.js';

/** One handler on one element. It is its own listener, so that a row needs no closure for it. */
export class Listener extends Owner implements EventListenerObject {
  declare readonly parent: Binding;
  readonly #handler: Handler;
  /** The wait of a debounce, or the time at which a throttle opens again. */
  private wait?: Owner | number;

  constructor(binding: Binding, handler: Handler) {
    super(binding);
    this.#handler = handler;
    const { type, capture, passive, prevent } = handler;
    if (handler.outside) this.listenOutside();
    // Touch and wheel listeners on the window are passive unless told otherwise.
    else
      this.target().addEventListener(
        type,
        this,
        passive || prevent ? { capture, passive: !!passive } : capture,
      );
  }

  handleEvent(event: Event): void {
    if (this.ended) return;
    const binding = this.parent;
    const { self, chords, prevent, stop, once, debounce, throttle, action } = this.#handler;
    if (self && event.target !== binding.element) return;
    if (chords[0] && !chords.some((chord) => matchesChord(chord, event as KeyboardEvent))) return;
    if (prevent) event.preventDefault();
    if (stop) event.stopPropagation();
    const act = (): void => {
      if (once) this.end();
      callFor(binding, () => action?.(binding, event));
    };
    if (debounce !== undefined) {
      (this.wait as Owner | undefined)?.end();
      this.wait = delay(debounce, act, this);
    } else if (!(performance.now() < (this.wait as number))) {
      if (throttle) this.wait = performance.now() + throttle;
      act();
    }
  }

  protected override release(): void {
    const target = this.target();
    // A listener goes with its element, and taking it off first is much of the cost of a removal.
    if (target === this.parent.element && this.parent.isDiscarded) return;
    target.removeEventListener(this.#handler.type, this, this.#handler.capture);
  }

  private target(): EventTarget {
    return this.#handler.window ? window : this.#handler.document ? document : this.parent.element;
  }

  /** Judges an event before any handler has changed the page, and acts after all of them. */
  private listenOutside(): void {
    const { element } = this.parent;
    const isInside = (event: Event): boolean => event.composedPath().includes(element);
    let isPressedInside = false;
    let outside: Event | undefined;
    listen(this, document, 'pointerdown', (event) => (isPressedInside = isInside(event)), true);
    listen(
      this,
      document,
      this.#handler.type,
      (event) => {
        // The click that opens a menu finds it hidden, or not there at all.
        const counts = !isPressedInside && !isInside(event) && isShown(element);
        outside = counts ? event : undefined;
        isPressedInside = false;
      },
      true,
    );
    listen(
      this,
      document,
      this.#handler.type,
      (event) => event === outside && this.handleEvent(event),
    );
  }
}

function isShown(element: Element): boolean {
  return element.checkVisibility?.() ?? getComputedStyle(element).display !== 'none';
}
