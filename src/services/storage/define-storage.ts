import { inFlight } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import type { Cell } from '../../kernel/signals/cell.js';
import { Owner, running } from '../../kernel/signals/owner.js';
import { markAsStored } from '../../page/fields/restored.js';
import { Let } from '../named-signals/let.js';
import { type AreaName, areaNamed } from './areas.js';
import type { Contents } from './change.js';
import { envelopeOf, isLater, isNewerRelease, timeNow } from './format.js';
import { pack } from './packing.js';
import { rebuild } from './patch.js';
import type { Schema } from './revision.js';
import { inUse, KEY_PREFIX, useStored } from './sharing.js';
import type { Stored } from './stored.js';

const AREA_NAMES: AreaName[] = ['local', 'session', 'indexed'];

type Lets<Defaults> = { readonly [Name in keyof Defaults]: Let<Defaults[Name]> };

/**
 * What a `DefineStorage` is made from.
 *
 * @example
 * new DefineStorage({ local: { size: 16 }, version: 1, migrate: (old) => parseInt(old) });
 */
export interface StorageOptions<Local, Session, Indexed> {
  /** The defaults of what local storage keeps. */
  local?: Local;
  /** The defaults of what lasts as long as the tab. */
  session?: Session;
  /** The defaults of what IndexedDB keeps. */
  indexed?: Indexed;
  /** Sets these keys apart from others of the origin: `attune:NAMESPACE:NAME`. */
  namespace?: string;
  /** A number to raise when the shape of a value changes. By default, 0. */
  version?: number;
  /** Brings a value that was stored under a lower version up to date. */
  migrate?(value: unknown, from: number, name: string): unknown;
}

/**
 * Signals that survive a reload, and that all tabs share.
 *
 * @example
 * const storage = new DefineStorage({ local: { theme: 'light' }, indexed: { cart: [] } });
 * storage.data.local.theme.value = 'dark';
 */
export class DefineStorage<Local = object, Session = object, Indexed = object> {
  /** A `Let` for each default, by area and name. */
  readonly data: { local: Lets<Local>; session: Lets<Session>; indexed: Lets<Indexed> };
  /** Resolves when IndexedDB has answered. Until then its values are the defaults. */
  readonly ready: Promise<void>;
  readonly #stored: Record<AreaName, Stored[]> = { local: [], session: [], indexed: [] };
  readonly #prefix: string;
  readonly #version: number;

  constructor(options: StorageOptions<Local, Session, Indexed> = {}) {
    const { namespace, version = 0, migrate = (value) => value } = options;
    if (!Number.isFinite(version)) refuse('The version of a DefineStorage is a number, such as 2.');
    const prefix = namespace ? `${namespace}:` : '';
    const owner = new Owner(running.owner);
    const loads: unknown[] = [];
    const data: Record<AreaName, Record<string, unknown>> = { local: {}, session: {}, indexed: {} };
    for (const area of AREA_NAMES) {
      for (const [name, value] of Object.entries(options[area] ?? {})) {
        const schema: Schema = { version, migrate: (old, from) => migrate(old, from, name) };
        const stored = useStored({ owner, schema }, area, prefix + name, ownCopy(value));
        this.#stored[area].push(stored);
        data[area][name] = signalOf(stored);
        markAsStored(() => stored.read(), owner);
        loads.push(stored.loaded);
      }
    }
    this.#prefix = KEY_PREFIX + prefix;
    this.#version = version;
    this.data = data as typeof this.data;
    this.ready = Promise.all(loads).then(() => {});
  }

  /** Puts the `local` values back to their defaults. */
  refreshLocal(): void {
    for (const stored of this.#stored.local) stored.reset();
  }

  /** Puts the `session` values back to their defaults. */
  refreshSession(): void {
    for (const stored of this.#stored.session) stored.reset();
  }

  /** Puts the `local` and `session` values back to their defaults. */
  refreshBoth(): void {
    this.refreshLocal();
    this.refreshSession();
  }

  /** Deletes the stored values of this namespace that nothing on this page uses. */
  async prune(): Promise<void> {
    await inFlight(Promise.all(AREA_NAMES.map((area) => this.#prune(area))));
  }

  async #prune(area: AreaName): Promise<void> {
    const time = timeNow();
    const remove = (contents: Contents): Contents => {
      const stored = envelopeOf(contents.text);
      const mustStay = isNewerRelease(stored, this.#version) || isLater(stored, time);
      return mustStay ? contents : { text: null, receipts: [] };
    };
    for (const key of await areaNamed(area).keys()) {
      const isOurs = key.startsWith(this.#prefix) && !key.includes(':', this.#prefix.length);
      if (isOurs && !inUse.has(`${area} ${key}`)) await areaNamed(area).update(key, remove);
    }
  }
}

/** Storage changes its value in place, and the caller may have other uses for the default. */
function ownCopy(fallback: unknown): unknown {
  return rebuild(fallback, pack(fallback));
}

/** A stored value as a `Let`. */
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
function signalOf(stored: Stored): Let<unknown> {
  const signal = signals.get(stored) ?? new StoredSignal(stored);
  signals.set(stored, signal);
  return signal;
}
