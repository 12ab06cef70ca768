import { DIRTY, MUTABLE, markChanged, markMaybeChanged, Source, track } from './graph.js';

/** A writable value in the graph. A write that is undone before anyone looks wakes nobody. */
export class Cell<T> extends Source {
  value: T;
  previous: T | undefined = undefined;
  /** The value that the readers know. */
  #seen: T;

  constructor(value: T) {
    super();
    this.value = value;
    this.#seen = value;
  }

  read(): T {
    if (this.flags & DIRTY && this.update()) markChanged(this);
    track(this);
    return this.value;
  }

  write(value: T): void {
    if (Object.is(value, this.value)) return;
    this.previous = this.value;
    this.value = value;
    this.flags = MUTABLE | DIRTY;
    markMaybeChanged(this);
  }

  update(): boolean {
    this.flags = MUTABLE;
    const hasChanged = !Object.is(this.#seen, this.value);
    this.#seen = this.value;
    return hasChanged;
  }
}
