import type { Cell } from '../../kernel/signals/cell.js';
import { running } from '../../kernel/signals/owner.js';
import { Let } from '../named-signals/let.js';
import type { Stored } from './stored.js';

/** Apart from `Stored`, so that a page with only `at-persist` does not load all that a `Let` can do. */
class StoredSignal extends Let<unknown> {
  override readonly node: Cell<unknown>;
  readonly #stored: Stored;
  /** Whether a script or a handler has read the value. What only shows it does not count. */
  #wasRead = false;

  constructor(stored: Stored) {
    super(undefined);
    this.node = stored.cell;
    this.#stored = stored;
  }

  override get value(): unknown {
    if (!running.reader) this.#wasRead = true;
    return this.#stored.read();
  }

  override set value(value: unknown) {
    // Before IndexedDB has answered, `cart = [...cart, item]` adds to it, and `cart = []` empties it.
    if (this.#wasRead && typeof value === 'object') this.#stored.edit(value);
    else this.#stored.replace(value);
  }
}

const signals = /* @__PURE__ */ new WeakMap<Stored, Let<unknown>>();

/** The one `Let` of a stored value. */
export function signalOf(stored: Stored): Let<unknown> {
  const signal = signals.get(stored) ?? new StoredSignal(stored);
  signals.set(stored, signal);
  return signal;
}
