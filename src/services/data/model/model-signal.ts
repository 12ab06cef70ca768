import type { ReactiveNode } from 'alien-signals/system';
import { inFlight, isPromise } from '../../../kernel/queue/jobs.js';
import { report } from '../../../kernel/queue/report.js';
import { Source, track, trigger } from '../../../kernel/signals/graph.js';
import { Memo } from '../../../kernel/signals/memo.js';
import { notYet } from '../../../kernel/signals/not-yet.js';
import { runIn } from '../../../kernel/signals/owner.js';
import { Signal } from '../../../kernel/signals/signal.js';
import { Activity } from '../activity.js';
import { tick } from './facts.js';

/** How a model fills one of its signals. */
export interface Loader<T> {
  /** The value to show. It is only called when somebody reads the signal. */
  read(): T;
  hasValue(): boolean;
  needsLoad(): boolean;
  /** Asks the source. */
  ask(): unknown;
  /** Takes its reply. `askedAt` is the `tick()` of the request. */
  take(reply: unknown, askedAt: number): void;
  /** Takes the offline copy after a failure, and says whether there is something to show. */
  restore(): Promise<boolean>;
  /** The signal that the model has now. Somebody may hold one that `clear()` has freed. */
  find(): ModelSignal<T>;
}

/**
 * The signal of a model's record or list. It loads itself when it is asked for, or read.
 *
 * @example
 * const user = Users.get(1);
 * new Effect(() => console.log(user.ready ? user.value.name : user.error ?? 'Loading'));
 */
export class ModelSignal<T> extends Signal<T> {
  /** @internal */
  readonly activity = new Activity();
  readonly #loader: Loader<T>;
  readonly #changes: Source;
  /** Whether the next read should see if a load is needed. A failure is not retried at each read. */
  #mayLoad = true;
  #isErrorShown = false;
  /** The newest request, while it is under way. */
  #loading?: Promise<void>;
  /** What the last load failed with. Unlike `error`, it leaves out writes. */
  #failure?: { error: unknown };

  /** @internal */
  constructor(loader: Loader<T>) {
    const changes = new Source();
    super(
      new Memo(undefined, () => {
        track(changes);
        return loader.read();
      }),
    );
    this.#changes = changes;
    this.#loader = loader;
  }

  /** The record, or `undefined`; the list, or an empty one. */
  override get value(): T {
    const value = this.current().node.read();
    if (value === undefined) notYet(() => this.#isOnItsWay());
    return value;
  }

  /** A load that has failed may yet be tried again, and its failure is what gets reported. */
  #isOnItsWay(): boolean {
    const { pending, error } = this.current().activity;
    return pending.read() || error.read() !== undefined;
  }

  /** Whether there is a value to show. Reactive. */
  get ready(): boolean {
    const current = this.current();
    current.node.read();
    return current.#loader.hasValue();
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
  get isBusy(): boolean {
    return this.activity.pending.value;
  }

  /** @internal */
  get isLoading(): boolean {
    return this.#loading !== undefined;
  }

  /** @internal */
  get isInUse(): boolean {
    const { pending, error } = this.activity;
    return this.isBusy || [this.node, pending, error].some(isWatched);
  }

  /** The model's signal, which starts loading if it needs to. @internal */
  current(): ModelSignal<T> {
    const current = this.#loader.find();
    if (current.#mayLoad) {
      current.#mayLoad = false;
      if (current.#loader.needsLoad()) current.load();
    }
    return current;
  }

  /** Wakes the readers, even if the value is the same object. @internal */
  publish(): void {
    trigger(this.#changes);
    this.call$();
  }

  /** @internal */
  clearError(): void {
    this.#failure = undefined;
    this.activity.error.write(undefined);
  }

  /** Loads again if need be: now if it is in use, and else at the next read. @internal */
  expire(): void {
    this.#mayLoad = true;
    if (this.isInUse) {
      this.current();
    } else {
      // A derived value that has cached one of these must come back to ask.
      for (const node of [this.node, this.activity.pending, this.activity.error]) trigger(node);
    }
  }

  /** Waits for the requests under way, and leaves their failure to the page. @internal */
  async settled(): Promise<void> {
    while (this.#loading) await this.#loading;
  }

  /** Loads if that is needed, has failed, or is `forced`. Throws if it fails. @internal */
  async loaded(forced = false): Promise<void> {
    this.current();
    if (!this.#loading && (forced || this.#failure)) this.load();
    if (this.#loading) {
      this.#isErrorShown = true;
      await this.settled();
    }
    if (this.#failure) throw this.#failure.error;
  }

  /** Asks the source. The request takes the place of any that is under way. @internal */
  load(): void {
    this.#mayLoad = false;
    const askedAt = tick();
    runIn(undefined, () => {
      try {
        const reply = this.#loader.ask();
        if (isPromise(reply)) this.#await(reply, askedAt);
        else this.#take(reply, askedAt);
      } catch (error) {
        this.#await(Promise.reject(error), askedAt);
      }
    });
  }

  #take(reply: unknown, askedAt: number): void {
    this.#loader.take(reply, askedAt);
    this.clearError();
  }

  #await(request: PromiseLike<unknown>, askedAt: number): void {
    const isNewest = (): boolean => this.#loading === loading;
    const finish = async (): Promise<void> => {
      try {
        const reply = await request;
        if (isNewest()) this.#take(reply, askedAt);
      } catch (error) {
        const isServedOffline = isNewest() && (await this.#loader.restore());
        if (isNewest()) this.#fail(error, isServedOffline);
      }
      if (!isNewest()) return;
      this.#loading = undefined;
      this.activity.end();
    };
    if (!this.#loading) this.activity.begin();
    const loading: Promise<void> = inFlight(finish());
    this.#loading = loading;
  }

  #fail(error: unknown, isServedOffline: boolean): void {
    this.#failure = { error };
    this.activity.error.write(error);
    // A page that shows `.error` has dealt with it. Otherwise it would vanish in silence.
    if (!isServedOffline && !this.#isErrorShown) report(error);
  }
}

/** Whether an effect depends on a node. A derived value that no effect reads does not count. */
export function isWatched(node: ReactiveNode): boolean {
  for (let link = node.subs; link; link = link.nextSub) {
    if (!(link.sub instanceof Memo) || isWatched(link.sub)) return true;
  }
  return false;
}
