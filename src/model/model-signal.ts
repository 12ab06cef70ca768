import { Activity } from '../crud/activity.js';
import { inFlight, isPromise } from '../queue/jobs.js';
import { report } from '../queue/report.js';
import { Cell } from '../signals/cell.js';
import { runIn } from '../signals/owner.js';
import { Signal } from '../signals/signal.js';

/** How a model fills one of its signals. */
export interface Loader {
  /** Asks the source. */
  ask(): unknown;
  /** Takes its reply. `askedAt` is the `tick()` of the request. */
  take(reply: unknown, askedAt: number): unknown;
  /** Takes the offline copy, and says whether there was one. */
  restore?(): Promise<boolean>;
}

let clock = 0;

/** Orders requests and writes, so that a slow reply never undoes what happened after its request. */
export const tick = (): number => ++clock;

/**
 * The signal of a model's record or list. It loads itself when it is asked for, or read.
 *
 * @example
 * const user = Users.get(1);
 * new Effect(() => console.log(user.ready ? user.value.name : user.error ?? 'Loading'));
 */
export class ModelSignal<T> extends Signal<T> {
  /** @internal */
  declare readonly node: Cell<T>;
  /** @internal */
  readonly activity = new Activity();
  readonly #empty: T;
  readonly #loader: Loader;
  /** Gives the signal that the cache has now, since somebody may hold one that was freed. */
  readonly #find: () => ModelSignal<T>;
  #isStale = true;
  #isErrorShown = false;
  /** The newest request, while it is under way. */
  #loading?: Promise<unknown>;

  /** @internal */
  constructor(empty: T, loader: Loader, find: () => ModelSignal<T>) {
    super(new Cell(empty));
    this.#empty = empty;
    this.#loader = loader;
    this.#find = find;
  }

  /** The record, or `undefined`; the list, or an empty one. */
  override get value(): T {
    return this.current().node.read();
  }

  /** Whether there is a value to show. Reactive. */
  get ready(): boolean {
    const current = this.current();
    current.node.read();
    return current.hasValue;
  }

  /** Whether it is being loaded or written. Reactive. */
  override get pending(): boolean {
    return this.current().activity.pending.read();
  }

  /** What the last request or write failed with. Reactive. */
  override get error(): unknown {
    const current = this.current();
    current.#isErrorShown = true;
    return current.activity.error.read();
  }

  /** @internal */
  get hasValue(): boolean {
    return this.node.value !== this.#empty;
  }

  /** @internal */
  get isBusy(): boolean {
    return this.activity.pending.value;
  }

  /** @internal */
  get isInUse(): boolean {
    const { pending, error } = this.activity;
    return !!(this.node.subs || pending.subs || error.subs) || this.isBusy;
  }

  /** The cache's signal, which starts loading if it is out of date. @internal */
  current(): ModelSignal<T> {
    const current = this.#find();
    if (current.#isStale) runIn(undefined, () => current.#load());
    return current;
  }

  /** Takes a good value, and wakes the readers even if it is the same object. @internal */
  show(value: T): void {
    this.#isStale = false;
    this.activity.error.write(undefined);
    this.node.write(value);
    this.call$();
  }

  /** Loads again: now if it is in use, and else at the next read. @internal */
  expire(keepValue?: boolean): void {
    this.#isStale = true;
    if (!keepValue) this.node.write(this.#empty);
    if (this.isInUse) this.current();
  }

  /** Waits until it is loaded, trying again if it never was. Throws if that fails. @internal */
  async loaded(): Promise<void> {
    const hasFailed = (): boolean => !this.hasValue && !!this.activity.error.value;
    if (hasFailed() && !this.#loading) this.#isStale = true;
    this.current();
    while (this.#loading) {
      this.#isErrorShown = true;
      await this.#loading;
    }
    if (hasFailed()) throw this.activity.error.value;
  }

  #load(): void {
    const loader = this.#loader;
    const askedAt = tick();
    this.#isStale = false;
    let reply: unknown;
    try {
      reply = loader.ask();
      if (!isPromise(reply)) {
        loader.take(reply, askedAt);
        return;
      }
    } catch (error) {
      reply = Promise.reject(error);
    }
    // A newer request takes the place of an older one, also in the count.
    if (!this.#loading) this.activity.count(1);
    const isNewest = (): boolean => this.#loading === loading;
    const loading: Promise<unknown> = inFlight(
      Promise.resolve(reply)
        .then((value) => isNewest() && loader.take(value, askedAt))
        .catch(async (error) => {
          const isServed = isNewest() && (await loader.restore?.());
          if (!isNewest()) return;
          this.activity.error.write(error);
          // A page that shows `.error` has dealt with it. Otherwise it would vanish in silence.
          if (!isServed && !this.#isErrorShown) report(error);
        })
        .finally(() => {
          if (!isNewest()) return;
          this.#loading = undefined;
          this.activity.count(-1);
        }),
    );
    this.#loading = loading;
  }
}
