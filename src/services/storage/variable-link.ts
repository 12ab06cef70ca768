import { Try_ } from '../../kernel/queue/try.js';
import { Cell } from '../../kernel/signals/cell.js';
import { Owner, onEnd, running, untrack } from '../../kernel/signals/owner.js';
import { Reaction, react } from '../../kernel/signals/reaction.js';
import type { SyncedState } from '../../page/fields/synced-state.js';
import type { AreaName } from './areas.js';
import { pack } from './packing.js';
import { rebuild } from './patch.js';
import { useStored } from './sharing.js';
import type { Stored } from './stored.js';

/** Which variable is kept where. */
export interface LinkOptions {
  state: SyncedState;
  area: AreaName;
  /** Reactive. */
  key(): string;
  /** Whether the variable may take a value that was stored before this visit. */
  mayRestore(): boolean;
}

let wakeCount = 0;

/** An effect that knows its place in the queue. */
class OrderedEffect extends Reaction {
  readonly #work: () => void;
  /** 0 while it has nothing to do. */
  #place = 0;

  constructor(work: () => void) {
    super(running.owner);
    this.#work = work;
    this.execute();
  }

  override wake(): void {
    this.#place = ++wakeCount;
    super.wake();
  }

  wasWokenBefore(other: OrderedEffect): boolean {
    return this.#place > 0 && this.#place < other.#place;
  }

  protected compute(): void {
    this.#place = 0;
    this.#work();
  }
}

/** Keeps a variable equal to the stored value under a key that may change, until its owner ends. */
export class VariableLink {
  /** Whether the variable still shows its default in place of what IndexedDB holds. */
  readonly isLoading = new Cell(false);
  readonly #options: LinkOptions;
  readonly #owner = new Owner(running.owner);
  #current: { key: string; stored: Stored; owner: Owner } | undefined;
  /** The variable's value when it last agreed with the stored one. */
  #synced: unknown;
  /** The variable's first value, which has the getters that the author wrote. */
  #declared: unknown;

  constructor(options: LinkOptions) {
    this.#options = options;
    // Effects run in the order in which they were woken. So in `done = true, id++` the value goes to
    // the old key, and in `id++, done = true` to the new one.
    const keyEffect = new OrderedEffect(() => this.#followKey());
    const valueEffect = new OrderedEffect(() => this.#save());
    // A click may change both and remove the element at once, and then neither effect runs.
    onEnd(() => {
      if (keyEffect.wasWokenBefore(valueEffect)) Try_.sync(() => this.#followKey());
      this.#save();
    });
  }

  #followKey(): void {
    const key = this.#options.key();
    if (key !== this.#current?.key) untrack(() => this.#moveTo(key));
  }

  #save(): void {
    const value = this.#options.state.read();
    if (Object.is(value, this.#synced)) return;
    this.#synced = value;
    this.#current?.stored.edit(value);
  }

  #moveTo(key: string): void {
    const { state, area, mayRestore } = this.#options;
    const old = this.#current;
    const value = state.read();
    const wasAssigned = old !== undefined && !Object.is(value, this.#synced);
    const redoEdits = wasAssigned ? undefined : old?.stored.withdrawEdits();
    this.#current = undefined;
    old?.owner.end();
    // What belongs to one key must not become the default of the next.
    if (old) state.write(rebuild(this.#declared, pack(state.initial())));
    else this.#declared = value;

    const owner = new Owner(this.#owner);
    const stored = useStored({ owner, mayRestore }, area, key, state.read());
    this.#current = { key, stored, owner };
    if (wasAssigned) stored.replace(value);
    redoEdits?.(stored);
    const isJoining = stored.users.size > 1 && !wasAssigned;
    if (isJoining && !mayRestore()) stored.replace(state.read());
    react(() => {
      const next = stored.read();
      untrack(() => this.#show(next));
    }, owner);
    this.#followLoading(stored, owner);
  }

  #show(value: unknown): void {
    const { state } = this.#options;
    if (!Object.is(value, state.read())) state.write(value);
    this.#synced = state.read();
    // A `List` holds a copy of what it is given, and it is the copy that the page will change.
    if (!Object.is(value, this.#synced)) this.#current?.stored.edit(this.#synced);
  }

  #followLoading(stored: Stored, owner: Owner): void {
    const isLoading = this.#options.area === 'indexed' && stored.store.text === undefined;
    this.isLoading.write(isLoading);
    if (isLoading) stored.loaded?.then(() => owner.ended || this.isLoading.write(false));
  }
}
