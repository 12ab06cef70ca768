import { inTurn } from '../../kernel/queue/lanes.js';
import { refuse } from '../../kernel/queue/report.js';
import { Owner, runIn, running } from '../../kernel/signals/owner.js';
import { Activity } from './activity.js';

/**
 * One way to change the data of a `CRUD`.
 *
 * @example
 * const create = { asyncCallback: (note) => api.post(note), updateRead: true };
 */
export interface CRUDWrite<Args extends unknown[], Result = unknown> {
  /** Makes the write, with the arguments of the call. */
  asyncCallback(...args: Args): Result | PromiseLike<Result>;
  /** Whether to read again afterwards, with the arguments of the last read. */
  updateRead?: boolean;
}

/**
 * What a `CRUD` is made from.
 *
 * @example
 * new CRUD({ signal: new Let([]), read: () => api.notes() });
 */
export interface CRUDOptions<
  T,
  Read extends unknown[],
  Create extends unknown[],
  Update extends unknown[],
  Delete extends unknown[],
> {
  /** The `Let` or `List` that gets what `read` gives. */
  signal: { value: T };
  /** Gets the signal's value, usually from a server. */
  read(...args: Read): NoInfer<T> | PromiseLike<NoInfer<T>>;
  create?: CRUDWrite<Create>;
  update?: CRUDWrite<Update>;
  delete_?: CRUDWrite<Delete>;
}

/**
 * Connects a signal to the functions that read and write its data. Calls take turns.
 *
 * @example
 * const notes = new CRUD({
 *   signal: list,
 *   read: () => api.notes(),
 *   create: { asyncCallback: (text) => api.add(text), updateRead: true },
 * });
 * await notes.create('Buy tea');
 */
export class CRUD<
  T,
  Read extends unknown[] = [],
  Create extends unknown[] = never,
  Update extends unknown[] = never,
  Delete extends unknown[] = never,
> {
  readonly #options: CRUDOptions<T, Read, Create, Update, Delete>;
  readonly #owner = new Owner(running.owner);
  readonly #activity = new Activity();
  /** The arguments with which `updateRead` reads again. */
  #lastRead: unknown[] = [];

  constructor(options: CRUDOptions<T, Read, Create, Update, Delete>) {
    if (!options?.signal || typeof options.read !== 'function')
      refuse('A CRUD needs a signal and a read function.');
    this.#options = options;
  }

  /** Whether any call runs or waits. Reactive. */
  get pending(): boolean {
    return this.#activity.pending.read();
  }

  /** What the last call failed with, until one succeeds. Reactive. */
  get error(): unknown {
    return this.#activity.error.read();
  }

  /** Reads into the signal, and resolves with the value. */
  read(...args: Read): Promise<T> {
    return this.#call(() => this.#read(args));
  }

  /** Calls the `create` callback, and resolves with its result. */
  create(...args: Create): Promise<unknown> {
    return this.#write('create', this.#options.create, args);
  }

  /** Calls the `update` callback, and resolves with its result. */
  update(...args: Update): Promise<unknown> {
    return this.#write('update', this.#options.update, args);
  }

  /** Calls the `delete_` callback, and resolves with its result. */
  delete(...args: Delete): Promise<unknown> {
    return this.#write('delete_', this.#options.delete_, args);
  }

  async #read(args: Read): Promise<T> {
    this.#lastRead = args;
    const value = await this.#options.read(...args);
    if (!this.#owner.ended) this.#options.signal.value = value;
    return value;
  }

  #write<Args extends unknown[]>(
    name: string,
    write: CRUDWrite<Args> | undefined,
    args: Args,
  ): Promise<unknown> {
    return this.#call(async () => {
      if (!write?.asyncCallback) refuse(`This CRUD needs ${name}: { asyncCallback }.`);
      const result = await write.asyncCallback(...args);
      if (write.updateRead && !this.#owner.ended) await this.#read(this.#lastRead as Read);
      return result;
    });
  }

  /** Nothing else awaits the result, so a failure that the caller ignores is an unhandled rejection. */
  #call<Result>(work: () => Promise<Result>): Promise<Result> {
    const workThenClearError = async (): Promise<Result> => {
      const result = await runIn(undefined, work);
      this.#activity.error.write(undefined);
      return result;
    };
    return this.#activity.during(() => inTurn(this, workThenClearError));
  }
}
