import { Cell } from './cell.js';
import { delay } from './delay.js';
import type { Effect } from './effect.js';
import { dropReaders, trigger } from './graph.js';
import { Memo } from './memo.js';
import { Owner, running, untrack } from './owner.js';
import { Reaction, react } from './reaction.js';
import { Readable } from './readable.js';

/**
 * A value that tells its readers when it changes. `Let`, `Derived` and `List` are signals.
 *
 * @example
 * const shout = (name: Signal<string>) => name.map((text) => text.toUpperCase());
 */
export class Signal<T> extends Readable {
  /** @internal */
  readonly node: Cell<T> | Memo<T>;

  /** @internal */
  constructor(node: Cell<T> | Memo<T>) {
    super();
    this.node = node;
  }

  /** The value. Reading it in an effect or a derived value subscribes to it. */
  get value(): T {
    return this.node.read();
  }

  /** The value before the last change. */
  get prev(): T | undefined {
    this.node.read();
    return this.node.previous;
  }

  /** Whether an async value is being worked out. Reactive. */
  get pending(): boolean {
    return this.node instanceof Memo && this.node.isPending();
  }

  /** What the newest run of a derived value threw or rejected with. Reactive. */
  get error(): unknown {
    return this.node instanceof Memo ? this.node.error() : undefined;
  }

  /** The value, without subscribing. */
  peek(): T {
    return untrack(() => this.value);
  }

  /** Wakes the readers although the value is the same, as after changing it in place. */
  call$(): void {
    trigger(this.node);
  }

  /** Unsubscribes an effect, until something else makes it read this signal again. */
  remove$(effect: Effect): void {
    dropReaders(this.node, (reader) => reader === effect.reaction);
  }

  /** Unsubscribes all effects. */
  removeAll$(): void {
    dropReaders(this.node, (reader) => reader instanceof Reaction);
  }

  /** A read-only signal of `transform(value)`. */
  map<U>(transform: (value: T) => U | PromiseLike<U>): Signal<U> {
    return new Signal(new Memo(running.owner, () => transform(this.value)));
  }

  /** A read-only signal that follows this one once it has been still for `ms` milliseconds. */
  debounce(ms: number): Signal<T> {
    const settled = new Cell(this.peek());
    let runs = 0;
    react(() => {
      const { value } = this;
      if (runs++ === 0) return;
      delay(ms, () => (Object.is(value, settled.value) ? trigger(settled) : settled.write(value)));
    });
    return new Signal(settled);
  }

  /** Calls `listener` now and after each change. Returns the function that stops it. */
  subscribe(listener: (value: T) => unknown): () => void {
    const reaction = react(() => {
      const { value } = this;
      untrack(() => listener(value));
    });
    return () => reaction.end();
  }

  /** Resolves with the first value that passes `test`, which may be the present one. */
  until(test: (value: T) => unknown = Boolean): Promise<T> {
    return new Promise((resolve, reject) => {
      const waiting = new Owner(running.owner);
      react(() => {
        try {
          if (!test(this.value)) return;
          resolve(this.value);
        } catch (error) {
          reject(error);
        }
        waiting.end();
      }, waiting);
    });
  }
}
