import { inFlight } from '../queue/jobs.js';
import { inTurn } from '../queue/lanes.js';
import { refuse } from '../queue/report.js';
import { runIn } from '../signals/owner.js';
import { Cache } from './cache.js';
import { copyOf, type Draft, draftOf } from './draft.js';
import { type Check, Checked, cast, type Data, faultsIn, Related } from './fields.js';
import type { ModelSignal } from './model-signal.js';
import type { Id, ModelOptions, ModelPatch, ModelRecord, ModelValues } from './model-types.js';

/**
 * A cached store of records, with drafts, validation and offline values.
 *
 * @example
 * const Todos = new Model({ name: 'todo', fields: { id: Number, title: '', done: false } });
 * const todos = Todos.list();
 * await Todos.set({ title: 'Buy tea' });
 */
export class Model<Fields extends object, Params = Record<string, unknown>> extends Related<
  ModelRecord<Fields>
> {
  readonly #options: ModelOptions<Data, unknown>;
  readonly #cache: Cache;
  readonly #hasIds: boolean;
  /** The highest number among the ids of a model in memory. */
  #lastId = 0;

  constructor(options: ModelOptions<Fields, Params>) {
    super();
    if (!options?.name || typeof options.fields !== 'object')
      refuse('A Model needs a name and fields.');
    if (options.offline && !options.source)
      refuse('An offline Model needs a source. Use DefineStorage.');
    if ((options.fields as Data).id === true)
      refuse('Write the id field as id: String or id: Number.');
    this.#options = options as ModelOptions<Data, unknown>;
    this.#cache = new Cache(this.#options);
    this.#hasIds = 'id' in options.fields;
  }

  /** A field with a check: a pattern, or a function that gives `true`, `false` or a message. */
  static field<Field>(
    field: Field,
    check: Check<ModelValues<{ value: Field }>[keyof ModelValues<{ value: Field }>]>,
    message = 'This is not valid.',
  ): Checked<Field> {
    return new Checked(field, check, message);
  }

  /** The signal of a record. Equal calls share one request and one record. */
  get(id?: Id): ModelSignal<ModelRecord<Fields> | undefined> {
    return this.#signalOf(id).current() as ModelSignal<ModelRecord<Fields> | undefined>;
  }

  /** The signal of a list. In memory, `params` are values that the records must have. */
  list(params?: Params): ModelSignal<readonly ModelRecord<Fields>[]> {
    const { name, source } = this.#options;
    if (!this.#hasIds || (source && !source.list))
      refuse(`To be listed, ${name} needs an id field, and source.list if it has a source.`);
    return this.#cache.list(copyOf(params)).current() as ModelSignal<
      readonly ModelRecord<Fields>[]
    >;
  }

  /** Creates a record, or changes the only one of a model with no ids. */
  set(patch: ModelPatch<Fields>): Promise<ModelRecord<Fields>>;
  /** Changes a record. Writes to one record take turns. */
  set(id: Id, patch: ModelPatch<Fields>): Promise<ModelRecord<Fields>>;
  /** Deletes a record. */
  set(...args: [id: Id, patch: null] | [patch: null]): Promise<undefined>;
  async set(...args: unknown[]): Promise<unknown> {
    const [id, patch] = this.#split(args);
    if (this.#hasIds && args.length < 2 && patch)
      return inFlight(this.#write(undefined, patch, true));
    const signal = this.#signalOf(id);
    return inFlight(signal.activity.during(() => inTurn(signal, () => this.#write(id, patch))));
  }

  /** Takes a change that the server has pushed, or `null` for a deletion. Asks nobody. */
  sync(id: Id, patch: object | null): void;
  /** The same, for a model with no ids. */
  sync(patch: object | null): void;
  sync(...args: unknown[]): void {
    const [id, patch] = this.#split(args);
    this.#signalOf(id);
    this.#change(id, patch, false);
  }

  /** Resolves with the record once it is loaded and no write is left, however many follow. */
  async resolve(id?: Id): Promise<ModelRecord<Fields> | undefined> {
    const signal = this.#signalOf(id);
    do await inTurn(signal, () => signal.loaded());
    while (signal.isBusy);
    return signal.node.value as ModelRecord<Fields> | undefined;
  }

  /**
   * Drops a record, or all, and frees what nothing watches. What is watched loads again.
   * `keepValue` only expires, so the old value shows meanwhile. `offline` deletes those copies too.
   */
  clear(id?: Id, { keepValue, offline }: { keepValue?: boolean; offline?: boolean } = {}): void {
    this.#cache.clear(id, keepValue, offline);
  }

  /** A copy of a record for a form. With no id it makes new records, one for each `submit()`. */
  draft(id?: Id): Draft<ModelValues<Fields>, ModelRecord<Fields>> {
    const isNew = this.#hasIds && id === undefined;
    const target = id === undefined ? [] : [id];
    return runIn(undefined, () =>
      draftOf(this.#options.fields, {
        loading: isNew ? undefined : this.resolve(id),
        values: () => (isNew ? undefined : this.#cache.valuesOf(id)),
        save: (patch) => this.set(...([...target, patch] as [Id, ModelPatch<Fields>])),
      }),
    ) as Draft<ModelValues<Fields>, ModelRecord<Fields>>;
  }

  #signalOf(id?: Id): ModelSignal<Data | undefined> {
    const { name } = this.#options;
    if (!this.#hasIds && id !== undefined)
      refuse(`${name} is a single record. Give it an id field.`);
    if (this.#hasIds && !/^(string|number)$/.test(typeof id))
      refuse(`${id} is not an id of ${name}. Use a string or a number.`);
    return this.#cache.entry(id).signal;
  }

  #split(args: unknown[]): [id: Id | undefined, patch: Data | null] {
    const patch = args.at(-1) as Data | null;
    if (typeof patch !== 'object')
      refuse(`Give ${this.#options.name} an object of fields, or null.`);
    return [args.at(-2) as Id | undefined, copyOf(patch)];
  }

  async #write(id: Id | undefined, patch: Data | null, isNew?: boolean): Promise<Data | undefined> {
    const { name, fields, source } = this.#options;
    if (source && !source.set) refuse(`${name} is read-only. Give it source.set.`);
    const values =
      patch && this.#validated(patch, isNew ? undefined : await this.#cache.wholeValuesOf(id));
    if (isNew && patch!.id === undefined) {
      if (source) delete values!.id;
      else values!.id = cast(fields.id, ++this.#lastId);
    }
    const changes =
      patch &&
      Object.fromEntries(
        Object.keys(patch)
          .filter((field) => field in values!)
          .map((field) => [field, values![field]]),
      );
    const reply = await runIn(undefined, () =>
      source?.set?.(id, copyOf(values) as never, copyOf(changes) as never),
    );
    const saved = values && {
      ...(isNew ? values : changes),
      ...(typeof reply === 'object' && reply),
    };
    if (isNew)
      id =
        (saved!.id as Id) ?? refuse(`source.set of ${name} must give the new record, with its id.`);
    return this.#change(id, saved, true);
  }

  #validated(patch: Data, base?: Data): Data {
    const { name, fields } = this.#options;
    for (const field in patch) {
      if (!(field in fields || (base && field in base)))
        refuse(`"${field}" is not a field of ${name}. Check its spelling.`);
    }
    const values = cast(fields, patch, base) as Data;
    // What the source gave is its own business, and must not block a change to another field.
    const faults = faultsIn(fields, values, values).filter(
      ([path]) => !base || path.split('.')[0] in patch,
    );
    if (!faults[0]) return values;
    const list = faults.map((fault) => fault.join(': ')).join(' ');
    throw Object.assign(new Error(`This ${name} is not valid. ${list}`), {
      errors: Object.fromEntries(faults),
    });
  }

  #change(id: Id | undefined, news: Data | null, mayAsk: boolean): Data | undefined {
    this.#lastId = Math.max(this.#lastId, Number(id) || 0);
    return runIn(undefined, () => this.#cache.change(id, news, mayAsk));
  }
}
