import type { Checked, Related } from './fields.js';

/** What tells one record from the others. `1` and `'1'` are the same id. */
export type Id = string | number;

type Computed = (record: never) => unknown;

/** The type of a field's value. As input, an id may stand for another record. */
type ValueOf<Field, IsInput> = unknown extends Field
  ? unknown
  : Field extends StringConstructor | string
    ? string
    : Field extends NumberConstructor | number
      ? number
      : Field extends BooleanConstructor | boolean
        ? boolean
        : Field extends DateConstructor | Date
          ? Date | null
          : Field extends Checked<infer Inner>
            ? ValueOf<Inner, IsInput>
            : Field extends Related<infer Other>
              ? IsInput extends true
                ? Other | Id | null
                : Other | undefined
              : Field extends (record: never) => infer Result
                ? Result
                : Field extends readonly (infer Item)[]
                  ? ListOf<[Item] extends [never] ? unknown : ValueOf<Item, IsInput>, IsInput>
                  : Field extends object
                    ? IsInput extends true
                      ? ModelValues<Field>
                      : ModelRecord<Field>
                    : unknown;

type ListOf<Item, IsInput> = IsInput extends true ? Item[] : readonly Item[];

type Constructor = StringConstructor | NumberConstructor | BooleanConstructor | DateConstructor;
type Writable<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends Constructor
    ? Name
    : Fields[Name] extends Computed
      ? never
      : Name;
}[keyof Fields];

/**
 * The record that a model's fields describe.
 *
 * @example
 * type Todo = ModelRecord<{ title: '' }>; // { readonly title: string }
 */
export type ModelRecord<Fields> = { readonly [Name in keyof Fields]: ValueOf<Fields[Name], false> };

/**
 * The fields of a record that can be written.
 *
 * @example
 * const values: ModelValues<{ title: '' }> = { title: 'Tea' };
 */
export type ModelValues<Fields> = {
  -readonly [Name in Writable<Fields>]: ValueOf<Fields[Name], true>;
};

type Part<Value> = Value extends Date | unknown[] | null | Id | boolean
  ? Value
  : { [Name in keyof Value]?: Part<Value[Name]> };

/**
 * Some of those fields, at any depth.
 *
 * @example
 * const patch: ModelPatch<{ title: ''; done: false }> = { done: true };
 */
export type ModelPatch<Fields> = {
  [Name in keyof ModelValues<Fields>]?: Part<ModelValues<Fields>[Name]>;
};

type Reply<T> = T | PromiseLike<T>;

/**
 * Where a model's records come from. Each function may be async.
 *
 * @example
 * const source = { get: (id) => fetch(`/users/${id}`).then((reply) => reply.json()) };
 */
export interface ModelSource<Fields, Params> {
  /** Gives the record, or `null` if there is none. A model with no ids gets no id. */
  get?(id: Id): Reply<object | null | undefined>;
  /** Gives an array of records. */
  list?(params?: Params): Reply<object[]>;
  /**
   * Creates (no id), changes, or deletes (`null`). `values` is the whole record, and `patch` only
   * what is to change. It may give the record as it was saved; a new one must have its id.
   */
  set?(
    id: Id | undefined,
    values: ModelValues<Fields> | null,
    patch: ModelPatch<Fields> | null,
  ): unknown;
}

/**
 * What a `Model` is made from.
 *
 * @example
 * new Model({ name: 'todo', fields: { id: Number, title: '', tags: [String] } });
 */
export interface ModelOptions<Fields, Params> {
  /** Names it in errors, and in IndexedDB. */
  name: string;
  /** The defaults and types. Without an `id` among them, the model is a single record. */
  fields: Fields;
  /** Without one, the records live in memory. */
  source?: ModelSource<NoInfer<Fields>, Params>;
  /** Whether to keep the last good values in IndexedDB, for when the source fails. */
  offline?: boolean;
}

/**
 * A reactive copy of a record, for a form.
 *
 * @example
 * <form at-state="{ draft: Todos.draft() }" at-on="submit prevent: draft.submit()">
 *   <input at-model="draft.values.title"> <small at-text="draft.errors.title"></small>
 * </form>
 */
export interface Draft<Values, Saved> {
  /** The fields, to edit. */
  values: Values;
  /** A message for each field that fails: once it is changed, or after a `submit()`. */
  readonly errors: { [Name in keyof Values | (string & {})]?: string };
  /** Whether the record is being loaded or saved. */
  readonly pending: boolean;
  /** What the source last failed with. */
  readonly error: unknown;
  /** Saves the changes. Resolves with the record, or with `undefined` if a field has an error. */
  submit(): Promise<Saved | undefined>;
  /** Takes back the changes. */
  reset(): void;
}
