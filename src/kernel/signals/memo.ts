import type { Link } from 'alien-signals/system';
import { isPromise } from '../queue/jobs.js';
import { refuse } from '../queue/report.js';
import { Cell } from './cell.js';
import { DIRTY, MUTABLE, markChanged, Reader, RUNNING, track, trigger } from './graph.js';
import { awaitedBy, notYet } from './not-yet.js';
import type { Owner } from './owner.js';
import { awaitFor, Run, type RunContext } from './run.js';

/** Stands for the result of a run that has yet to settle. */
const AWAITED = /* @__PURE__ */ Symbol();

/** The graph's side of a derived value: lazy, cached, and either synchronous or not. */
export class Memo<T> extends Reader {
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;
  value: T | undefined = undefined;
  previous: T | undefined = undefined;
  readonly #derive: (context: RunContext) => T | PromiseLike<T>;
  /** What the last run threw. Each read throws it again. */
  #thrown?: { error: unknown };
  /** The state of async runs, made when there is one or somebody asks. */
  #pending?: Cell<boolean>;
  #rejection?: Cell<unknown>;
  #isErrorShown = false;
  /** Whether any run has given a value, made with the first async run. */
  #hasAnswer?: Cell<boolean>;

  constructor(parent: Owner | undefined, derive: (context: RunContext) => T | PromiseLike<T>) {
    super(parent);
    this.#derive = derive;
    this.flags = MUTABLE | DIRTY;
  }

  read(): T {
    this.#refresh();
    if (this.#thrown || this.value === undefined || this.value === null) {
      notYet(() => (this.#hasAnswer?.read() === false ? this : awaitedBy(this)));
    }
    if (this.#thrown) throw this.#thrown.error;
    return this.value as T;
  }

  isPending(): boolean {
    this.#refresh();
    const awaited = this.#awaited();
    if (awaited) return awaited instanceof Memo ? awaited.isPending() : true;
    this.#pending ??= new Cell(false);
    return this.#pending.read();
  }

  error(): unknown {
    this.#isErrorShown = true;
    this.#refresh();
    const awaited = this.#awaited();
    if (awaited) return awaited instanceof Memo ? awaited.error() : undefined;
    this.#rejection ??= new Cell<unknown>(undefined);
    return this.#thrown?.error ?? this.#rejection.read();
  }

  update(): boolean {
    const hadThrown = this.#thrown !== undefined;
    this.#thrown = undefined;
    this.endChildren();
    let result: unknown;
    try {
      result = this.computeTracked(MUTABLE);
    } catch (error) {
      this.#thrown = { error };
      // So that it runs again when the wait is over, also if what it waited for stays undefined.
      this.trackLater(() => awaitedBy(this));
    }
    this.#setStatus(result === AWAITED);
    if (this.#thrown) return true;
    return (result !== AWAITED && this.#store(result as T)) || hadThrown;
  }

  /** With no reader left it lets go of its sources, unless that would waste a request. */
  unwatched(): void {
    if (this.#pending || this.ended || !this.deps) return;
    this.flags = MUTABLE | DIRTY;
    this.endChildren();
    this.release();
  }

  protected compute(): T | typeof AWAITED {
    const run = new Run(this);
    const result = this.#derive(run);
    if (!isPromise(result)) return result;
    this.#hasAnswer ??= new Cell(this.value !== undefined);
    this.#pending ??= new Cell(false);
    this.#rejection ??= new Cell<unknown>(undefined);
    const life = run.lifetime();
    awaitFor(
      life,
      result,
      (value) => {
        if (life.ended) return;
        this.#setStatus(false);
        if (this.#store(value)) trigger(this);
      },
      (error) => {
        if (life.ended || this.trackLater(() => awaitedBy(this))) return;
        this.#setStatus(false, error);
        // A page that shows `.error` has dealt with it. Otherwise it would vanish in silence.
        if (!this.#isErrorShown) this.fail(error);
      },
    );
    return AWAITED;
  }

  #refresh(): void {
    if (this.flags & RUNNING) refuse('A derived value reads itself. Break the cycle.');
    if (this.isStale() && this.update()) markChanged(this);
    track(this);
  }

  /** What the last run threw for want of, if it may yet come. Its state is then this value's too. */
  #awaited(): unknown {
    return this.#thrown && awaitedBy(this);
  }

  #store(value: T): boolean {
    this.#hasAnswer?.write(true);
    if (Object.is(value, this.value)) return false;
    this.previous = this.value;
    this.value = value;
    return true;
  }

  #setStatus(pending: boolean, error?: unknown): void {
    this.#pending?.write(pending);
    this.#rejection?.write(error);
  }
}
