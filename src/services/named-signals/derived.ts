import { toText } from '../../kernel/dom/text.js';
import { Memo } from '../../kernel/signals/memo.js';
import { running } from '../../kernel/signals/owner.js';
import { unwrap } from '../../kernel/signals/readable.js';
import type { RunContext } from '../../kernel/signals/run.js';
import { Signal } from '../../kernel/signals/signal.js';
import { type NameOptions, Naming } from './naming.js';

/**
 * A read-only value that follows the signals it reads: lazy, cached and glitch-free. If `derive`
 * is async, the newest run wins, and the last value (at first `undefined`) stays meanwhile.
 *
 * @example
 * const total = new Derived(() => price.value * count.value, 'total');
 */
export class Derived<T> extends Signal<T> {
  /** The attribute that it reflects into, if it has one. */
  readonly attr: string | undefined;
  readonly #naming?: Naming;

  constructor(
    derive: (context: RunContext) => T | PromiseLike<T>,
    attr?: string,
    options?: NameOptions,
  ) {
    super(new Memo(running.owner, derive));
    if (attr) this.#naming = new Naming(this, attr, options);
    this.attr = this.#naming?.attr;
  }

  /** A `Derived` that reflects nowhere. */
  static dataOnly<T>(derive: (context: RunContext) => T | PromiseLike<T>): Derived<T> {
    return new Derived(derive);
  }

  /** A string that follows the signals in its holes: ``Derived.text`Hello, ${name}` ``. */
  static text(strings: TemplateStringsArray, ...holes: unknown[]): Derived<string> {
    return new Derived(() =>
      strings.reduce((text, part, at) => text + toText(unwrap(holes[at - 1])) + part),
    );
  }

  /** Stops reflecting, and unsubscribes all effects. */
  unRef(): void {
    this.#naming?.end();
    this.removeAll$();
  }
}
