import { isPromise } from '../queue/jobs.js';
import { refuse } from '../queue/report.js';
import { runIn } from '../signals/owner.js';
import { awaitFor } from '../signals/run.js';
import { Signal } from '../signals/signal.js';
import { ElementHole } from './target-hole.js';

type Listener = ((event: Event) => unknown) | (EventListenerObject & AddEventListenerOptions);

/** `@click=${…}` or `onclick=${…}`. The hole itself listens, so a new function costs the DOM nothing. */
export class ListenerHole extends ElementHole {
  #listener?: Listener;

  /** The browser calls it. */
  handleEvent(event: Event): void {
    const listener = this.#listener;
    if (this.ended || !listener) return;
    try {
      const result = runIn(undefined, () =>
        typeof listener === 'function'
          ? listener.call(this.element, event)
          : listener.handleEvent(event),
      );
      if (isPromise(result)) awaitFor(this, result);
    } catch (error) {
      this.fail(error);
    }
  }

  override revert(): void {
    this.write(undefined);
  }

  protected override isLive(value: unknown): boolean {
    return value instanceof Signal;
  }

  protected write(value: unknown): void {
    const before = this.#listener;
    const listener = (value || undefined) as Listener | undefined;
    if (listener && typeof listener !== 'function' && !listener.handleEvent) {
      refuse(`A handler must be a function, and not a ${typeof value}. Write () => … .`);
    }
    this.#listener = listener;
    if (typeof before === 'function' && typeof listener === 'function') return;
    const type = this.#type();
    if (before) this.element.removeEventListener(type, this, optionsOf(before));
    if (listener) this.element.addEventListener(type, this, optionsOf(listener));
  }

  /** `onClick` is `click`, but a custom event keeps its letter case. */
  #type(): string {
    const { name } = this;
    if (name[0] === '@') return name.slice(1);
    const lower = name.toLowerCase();
    return (lower in this.element ? lower : name).slice(2);
  }
}

const optionsOf = (listener: Listener): AddEventListenerOptions | undefined =>
  typeof listener === 'object' ? listener : undefined;
