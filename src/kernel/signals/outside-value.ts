import { Source, track, trigger } from './graph.js';
import { running } from './owner.js';

/**
 * A value that lives outside Attune, and changes with an event. It listens only while an effect
 * or a derived value reads it.
 */
export class OutsideValue<T> extends Source {
  readonly #target: EventTarget;
  readonly #type: string;
  readonly #get: () => T;
  /** The value that the readers know. */
  #seen?: T;

  constructor(target: EventTarget, type: string, get: () => T) {
    super();
    this.#target = target;
    this.#type = type;
    this.#get = get;
  }

  read(): T {
    const value = this.#get();
    if (running.reader && !this.subs) {
      this.#seen = value;
      this.#target.addEventListener(this.#type, this);
    }
    track(this);
    return value;
  }

  /** The browser calls it with each event. */
  handleEvent(): void {
    const value = this.#get();
    if (value === this.#seen) return;
    this.#seen = value;
    trigger(this);
  }

  /** The graph calls it when the last reader has gone. */
  unwatched(): void {
    this.#target.removeEventListener(this.#type, this);
  }
}
