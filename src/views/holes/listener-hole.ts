import { isHandler } from '../../kernel/dom/safety.js';
import { isPromise } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { runGuarded, untrack } from '../../kernel/signals/owner.js';
import { Readable } from '../../kernel/signals/readable.js';
import { awaitFor } from '../../kernel/signals/run.js';
import { ElementHole } from './hole.js';
import { TargetHole } from './target-hole.js';

type Listener = ((event: Event) => unknown) | (EventListenerObject & AddEventListenerOptions);

/** A listener. The hole itself listens, so a new function costs the DOM nothing. */
export class ListenerHole extends ElementHole {
  #listener?: Listener;

  /** The browser calls it. */
  handleEvent(event: Event): void {
    const listener = this.#listener;
    if (this.ended || !listener) return;
    runGuarded(this, () => {
      const result =
        typeof listener === 'function'
          ? listener.call(this.element, event)
          : listener.handleEvent(event);
      if (isPromise(result)) awaitFor(this, result);
    });
  }

  override revert(): void {
    this.write(undefined);
  }

  override isLive(value: unknown): boolean {
    return value instanceof Readable;
  }

  write(value: unknown): void {
    const before = this.#listener;
    const listener = isListener(value) ? value : undefined;
    if (value && !listener) {
      refuse(`A handler must be a function, and not a ${typeof value}. Write () => … .`);
    }
    this.#listener = listener;
    if (typeof before === 'function' && typeof listener === 'function') return;
    const type = this.#eventType();
    if (before) this.element.removeEventListener(type, this, optionsOf(before));
    if (listener) this.element.addEventListener(type, this, optionsOf(listener));
  }

  /** `onClick` is `click`, but a custom event keeps its letter case. */
  #eventType(): string {
    const { element, name } = this;
    if (name.startsWith('@')) return name.slice('@'.length);
    const lower = name.toLowerCase();
    return (lower in element ? lower : name).slice('on'.length);
  }
}

/**
 * A name that starts with `on`. It is a listener if the browser knows the event, or if the value
 * is one. Otherwise it is an attribute or a property like any other.
 */
export class OnHole extends ListenerHole {
  #target?: TargetHole;

  override write(value: unknown): void {
    if (untrack(() => this.#isEvent(value))) {
      this.#target?.set(undefined);
      super.write(value);
      return;
    }
    super.write(undefined);
    this.#target ??= new TargetHole(this, this.element, this.name);
    untrack(() => this.#target?.set(value));
  }

  #isEvent(value: unknown): boolean {
    const { element, name } = this;
    if (isHandler(name, element)) return true;
    // A function that is given to such a prop is there to work out its value.
    const isProp = ['boolean', 'number', 'string'].includes(typeof Reflect.get(element, name));
    return isListener(value) && !isProp;
  }
}

function isListener(value: unknown): value is Listener {
  return typeof value === 'function' || 'handleEvent' in Object(value);
}

function optionsOf(listener: Listener): AddEventListenerOptions | undefined {
  return typeof listener === 'object' ? listener : undefined;
}
