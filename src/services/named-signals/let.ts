import { Cell } from '../../kernel/signals/cell.js';
import { Signal } from '../../kernel/signals/signal.js';
import { type NameOptions, Naming } from './naming.js';

/**
 * A value that can change. With an `attr`, every element that has that attribute shows it, and
 * expressions know it by that name.
 *
 * @example
 * const count = new Let(0, 'count'); // <output count="textContent"></output>
 * count.value++;
 */
export class Let<T> extends Signal<T> {
  /** The attribute that it reflects into, if it has one. */
  readonly attr: string | undefined;
  readonly #naming?: Naming;

  constructor(value: T, attr?: string, options?: NameOptions) {
    super(new Cell(value));
    if (attr) this.#naming = new Naming(this, attr, options);
    this.attr = this.#naming?.attr;
  }

  /** A `Let` that reflects nowhere. */
  static dataOnly<T>(value: T): Let<T> {
    return new Let(value);
  }

  override get value(): T {
    return this.node.read();
  }

  override set value(value: T) {
    (this.node as Cell<T>).write(value);
  }

  /** Stops reflecting, and unsubscribes all effects. */
  unRef(): void {
    this.#naming?.end();
    this.removeAll$();
  }
}
