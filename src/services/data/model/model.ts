import { inFlight } from '../../../kernel/queue/jobs.js';
import { inTurn } from '../../../kernel/queue/lanes.js';
import { refuse } from '../../../kernel/queue/report.js';
import { copyOf } from '../../../kernel/signals/copy.js';
import { runIn } from '../../../kernel/signals/owner.js';
import { guessedArrays, withoutCopied } from './copied.js';
import { DraftEditor, type Original } from './draft.js';
import type { Entry } from './entry.js';
import { type News, tick } from './facts.js';
import { type Check, Checked, cast, hasEveryField, Related } from './fields.js';
import type { ModelSignal } from './model-signal.js';
import type {
  Draft,
  Id,
  ModelOptions,
  ModelPatch,
  ModelRecord,
  ModelValues,
} from './model-types.js';
import { type Data, isObject } from './plain-data.js';
import { withHiddenFields } from './record.js';
import { Records } from './records.js';
import { NOT_VALID } from './validation.js';
import { Writer } from './writer.js';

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
  readonly #records: Records;
  readonly #writer: Writer;
  readonly #hasIds: boolean;

  constructor(options: ModelOptions<Fields, Params>) {
    super();
    if (!options?.name || !isObject(options.fields)) refuse('A Model needs a name and fields.');
    if (options.offline && !options.source)
      refuse('An offline Model needs a source. Use DefineStorage.');
    if (options.fields.id === true) refuse('Write the id field as id: String or id: Number.');
    this.#options = options as ModelOptions<Data, unknown>;
    this.#records = new Records(this.#options);
    this.#writer = new Writer(this.#records);
    this.#hasIds = 'id' in options.fields;
  }

  /**
   * A field with a check: a pattern, or a function that gives `true`, `false` or a message.
   *
   * @example
   * const fields = { title: Model.field('', /\S/, 'Give it a title.') };
   */
  static field<Field>(
    field: Field,
    check: Check<ModelValues<{ value: Field }>[keyof ModelValues<{ value: Field }>]>,
    message: string = NOT_VALID,
  ): Checked<Field> {
    return new Checked(field, check, message);
  }

  /**
   * The signal of a record. Equal calls share one request and one record.
   *
   * @example
   * <p at-text="Todos.get(1)?.title"></p>
   */
  get(id?: Id): ModelSignal<ModelRecord<Fields> | undefined> {
    const signal = this.#records.signalOf(this.#entry(id)).current();
    return signal as ModelSignal<ModelRecord<Fields> | undefined>;
  }

  /**
   * The signal of a list. In memory, `params` are values that the records must have.
   *
   * @example
   * <ul at-for="todo in Todos.list({ done: false })">…</ul>
   */
  list(params?: Params): ModelSignal<readonly ModelRecord<Fields>[]> {
    const { name, source } = this.#options;
    if (!this.#hasIds || (source && !source.list))
      refuse(`To be listed, ${name} needs an id field, and source.list if it has a source.`);
    const signal = this.#records.lists.signalOf(copyOf(params)).current();
    return signal as ModelSignal<readonly ModelRecord<Fields>[]>;
  }

  /**
   * Creates a record, or changes the only one of a model with no ids.
   *
   * @example
   * const todo = await Todos.set({ title: 'Buy tea' });
   */
  set(patch: ModelPatch<Fields>): Promise<ModelRecord<Fields>>;
  /**
   * Changes a record. Writes to one record take turns.
   *
   * @example
   * await Todos.set(1, { done: true });
   */
  set(id: Id, patch: ModelPatch<Fields>): Promise<ModelRecord<Fields>>;
  /**
   * Deletes a record.
   *
   * @example
   * await Todos.set(1, null);
   */
  set(...args: [id: Id, patch: null] | [patch: null]): Promise<undefined>;
  async set(...args: unknown[]): Promise<unknown> {
    const [id, patch] = this.#idAndPatch(args);
    const isNew = this.#hasIds && args.length < 2 && patch !== null;
    if (isNew) return this.#create(patch);
    if (!patch) return this.#write(id, null);
    const { fields } = this.#options;
    const entry = this.#entry(id);
    const edits = withoutCopied(fields, entry, patch);
    return this.#write(id, edits, guessedArrays(fields, entry, edits));
  }

  /**
   * Takes a change that the server has pushed, or `null` for a deletion. Nothing is sent.
   *
   * @example
   * Todos.sync(1, { done: true });
   */
  sync(id: Id, patch: object | null): void;
  /** The same, for a model with no ids. */
  sync(patch: object | null): void;
  sync(...args: unknown[]): void {
    const [id, patch] = this.#idAndPatch(args);
    this.#announce(this.#entry(id), patch, { origin: 'push', time: tick() });
  }

  /**
   * Resolves with the record once it is loaded and no write is left, however many follow.
   *
   * @example
   * const { title } = await Todos.resolve(1);
   */
  async resolve(id?: Id): Promise<ModelRecord<Fields> | undefined> {
    const { fields, offline } = this.#options;
    const entry = this.#entry(id);
    const { known } = entry;
    const signal = this.#records.signalOf(entry);
    const load = (): Promise<void> =>
      signal.loaded().catch((error) => {
        const canDoWithout = known.exists && (offline || hasEveryField(fields, known.values));
        if (!canDoWithout) throw error;
      });
    do await inTurn(entry, load);
    while (signal.isBusy);
    return known.exists ? (entry.record as ModelRecord<Fields>) : undefined;
  }

  /**
   * Drops a record, or all, and frees what nothing watches. What is watched loads again.
   * `keepValue` only expires, so the old value shows meanwhile. `offline` deletes those copies too.
   *
   * @example
   * Todos.clear(undefined, { keepValue: true }); // Refreshes all.
   */
  clear(id?: Id, { keepValue, offline }: { keepValue?: boolean; offline?: boolean } = {}): void {
    if (offline) this.#records.offline?.clear(id);
    this.#records.clear(id, keepValue ?? false);
  }

  /**
   * A copy of a record for a form. With no id it makes new records, one for each `submit()`.
   *
   * @example
   * const draft = Todos.draft(1);
   * draft.values.done = true;
   * await draft.submit();
   */
  draft(id?: Id): Draft<ModelValues<Fields>, ModelRecord<Fields>> {
    const original = this.#originalOf(id);
    const { draft } = runIn(undefined, () => new DraftEditor(this.#options.fields, original));
    return draft as Draft<ModelValues<Fields>, ModelRecord<Fields>>;
  }

  /** @internal */
  castId(id: unknown): unknown {
    return cast(this.#options.fields.id, id);
  }

  /** @internal */
  takeEmbedded(values: Data, time: number): void {
    this.#announce(this.#entry(values.id), values, { origin: 'summary', time });
  }

  /** @internal */
  recordFor(value: unknown): unknown {
    if (!isObject(value)) return (value ?? '') === '' ? undefined : this.get(value as Id).value;
    // The source chose how much of an embedded record to send, so it is not asked for more.
    const entry = this.#entry(value.id);
    const signal = this.#records.signalOf(entry);
    return entry.known.exists ? signal.node.read() : signal.value;
  }

  #entry(id: unknown): Entry {
    const { name } = this.#options;
    if (!this.#hasIds) {
      if (id !== undefined) refuse(`${name} is a single record. Give it an id field.`);
    } else if (typeof id !== 'string' && typeof id !== 'number') {
      refuse(`${id} is not an id of ${name}. Use a string or a number.`);
    }
    return this.#records.entry(id);
  }

  #idAndPatch(args: unknown[]): [id: unknown, patch: Data | null] {
    const patch = args.at(-1);
    if (patch !== null && !isObject(patch))
      refuse(`Give ${this.#options.name} an object of fields, or null.`);
    return [args.at(-2), patch && copyOf(withHiddenFields(this.#options.fields, patch))];
  }

  /** Takes news of a record that no list has brought. */
  #announce(entry: Entry, values: Data | null, news: News): void {
    entry.announcedAt = Math.max(entry.announcedAt, news.time);
    runIn(undefined, () => this.#records.learn(entry, values, news));
  }

  #create(patch: Data): Promise<Data | undefined> {
    return inFlight(this.#writer.create(patch));
  }

  #write(id: unknown, patch: Data | null, guessed: Data = {}): Promise<Data | undefined> {
    const entry = this.#entry(id);
    const write = async (): Promise<Data | undefined> => {
      try {
        return await (patch
          ? this.#writer.change(entry, patch, guessed)
          : this.#writer.delete(entry));
      } finally {
        entry.writes.shift();
      }
    };
    entry.writes.push(patch);
    return inFlight(this.#records.signalOf(entry).activity.during(() => inTurn(entry, write)));
  }

  #originalOf(id: Id | undefined): Original {
    if (this.#hasIds && id === undefined)
      return { values: () => ({}), isWhole: () => true, save: (patch) => this.#create(patch) };
    const entry = this.#entry(id);
    const { known } = entry;
    const { source } = this.#options;
    return {
      values: () => known.values ?? {},
      isWhole: () => (source?.get ? known.isWhole : known.onlineValues !== undefined),
      load: () => inTurn(entry, () => this.#writer.withWhole(this.#entry(id), () => {})),
      save: (patch) => this.#write(id, patch),
    };
  }
}
