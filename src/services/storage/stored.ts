import { report } from '../../kernel/queue/report.js';
import { Try_ } from '../../kernel/queue/try.js';
import { Cell } from '../../kernel/signals/cell.js';
import { trigger } from '../../kernel/signals/graph.js';
import { type Owner, runIn } from '../../kernel/signals/owner.js';
import { plainOf, reactive } from '../../kernel/signals/reactive.js';
import type { AreaName } from './areas.js';
import { EditWatcher } from './edit-watcher.js';
import { isSameData } from './getters.js';
import { merge } from './merge.js';
import { isSame, kindOf, type Packed, pack } from './packing.js';
import { allowPatching, mayPatch, patch, rebuild } from './patch.js';
import type { Schema } from './revision.js';
import { Store } from './store.js';

/** From this many characters on, saving after each key would be felt. */
const LARGE_TEXT = 20_000;

/** One of those who share a stored value. */
export interface User {
  /** Reports the errors, and ends the use. */
  owner: Owner;
  schema?: Schema;
  /** Asked before the first stored value is taken. On `false` the page's own value is stored. */
  mayRestore?(): boolean;
}

/** The value under one key of one area. It saves each change, however deep. */
export class Stored {
  /** Holds the plain value. */
  readonly cell: Cell<unknown>;
  readonly users = new Set<User>();
  readonly store: Store;
  /** Resolves when storage has first answered, or has failed to. */
  loaded: Promise<void> | undefined;
  readonly #key: string;
  readonly #fallback: Packed;
  readonly #watcher: EditWatcher;
  /** The value as the store knows it. Whatever differs from this is still to be saved. */
  #saved: Packed;
  #hasAnswer = false;
  /** Whether the next save replaces what is stored, and is not merged with it. */
  #replaces = false;
  #lastProblem: string | undefined;

  constructor(area: AreaName, key: string, fallback: unknown) {
    this.cell = new Cell(plainOf(fallback));
    this.#key = key;
    this.#fallback = pack(plainOf(fallback));
    this.store = new Store(area, key, this.#fallback, {
      onAnswer: (value) => runIn(undefined, () => this.#receive(value)),
      onSaved: () => (this.#lastProblem = undefined),
      onProblem: (what, cause) => this.#report(what, cause),
    });
    this.#watcher = new EditWatcher({
      read: () => this.read(),
      isLarge: () => (this.store.text ?? JSON.stringify(this.#saved)).length > LARGE_TEXT,
      save: () => this.save(),
    });
    this.#saved = this.#watcher.snapshot();
  }

  /** The value, deeply reactive. */
  read(): unknown {
    return reactive(this.cell.read());
  }

  /** Sets a value that was made from the present one, so that only the difference is saved. */
  edit(value: unknown): void {
    this.cell.write(plainOf(value));
  }

  /** Sets a value that is also to stand against a stored one that has yet to arrive. */
  replace(value: unknown): void {
    this.edit(value);
    if (this.#hasAnswer) return;
    this.#replaces = true;
    trigger(this.cell);
  }

  /** Saves now what has changed. */
  save(): void {
    const [packed, error] = Try_.sync(() => this.#watcher.snapshot());
    if (error) {
      this.#report('was not saved, so the last good value stays', error);
    } else if (kindOf(packed) === 'undefined') {
      this.store.setAside(this.store.text);
      this.reset();
      this.#report('was set to undefined, so the default is used. Use null');
    } else if (this.#replaces || !isSameData(packed, this.#saved, this.cell.value)) {
      const from = this.#replaces ? undefined : this.#saved;
      this.#saved = packed;
      this.#replaces = false;
      this.store.change(from, packed);
    }
  }

  /** Goes back to the default, and removes what is stored. */
  reset(): void {
    this.#show(this.#fallback);
    this.#saved = this.#fallback;
    this.#replaces = false;
    this.store.change(undefined, undefined);
  }

  /** Undoes the edits of this update, and gives a function that makes them in another value. */
  withdrawEdits(): ((other: Stored) => void) | undefined {
    const before = this.#saved;
    if (this.users.size > 1 || !this.#watcher.hasOnlyFreshEdits) return undefined;
    const after = this.#packed();
    if (isSame(before, after)) return undefined;
    this.#show(before);
    return (other) => other.#show(merge(before, after, other.#packed()));
  }

  /** Saves what has yet to be saved, and stops saving. */
  close(): void {
    this.save();
    this.store.secure();
    this.#watcher.end();
  }

  /** The value now, or the last good one if it cannot be stored. */
  #packed(): Packed {
    const [packed, error] = Try_.sync(() => runIn(undefined, () => pack(this.cell.value)));
    return error ? this.#saved : packed;
  }

  #show(packed: Packed): void {
    runIn(undefined, () => this.edit(patch(this.cell.value, packed)));
  }

  #receive(answer: Packed | undefined): void {
    const stored = answer === undefined ? this.#fallback : answer;
    const isFirst = !this.#hasAnswer;
    this.#hasAnswer = true;
    if (this.#watcher.ended) return;
    if (isSame(stored, this.#saved)) {
      if (isFirst) allowPatching(this.cell.value);
      return;
    }
    if (isFirst && [...this.users].some(({ mayRestore }) => mayRestore?.() === false))
      this.#replaces = true;
    if (!this.#replaces) this.#take(stored, isFirst);
    this.save();
  }

  #take(stored: Packed, isFirst: boolean): void {
    const mine = this.#packed();
    // An untouched default may be the page's own data, as in `at-state="{ picked: teas[0] }"`.
    const { value } = this.cell;
    const isForeignDefault = isFirst && !mayPatch(value) && isSameData(mine, this.#fallback, value);
    if (isForeignDefault) this.edit(rebuild(value, stored));
    else this.#show(merge(this.#saved, mine, stored));
    this.#saved = stored;
  }

  /** Reports once for each spell of trouble, not for each keystroke. */
  #report(what: string, cause?: unknown): void {
    if (what === this.#lastProblem) return;
    this.#lastProblem = what;
    const reason = (cause as Error | undefined)?.message ?? '';
    const error = new Error(`"${this.#key}" ${what}. ${reason}`.trim(), { cause });
    const [user] = this.users;
    runIn(undefined, () => (user ? user.owner.fail(error) : report(error)));
  }
}
