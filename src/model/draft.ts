import { inFlight } from '../queue/jobs.js';
import { raw } from '../signals/raw.js';
import { reactive } from '../signals/reactive.js';
import { cast, type Data, faultsIn } from './fields.js';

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

/** A draft's way to its record. */
interface Original {
  /** Its values as far as they are known, or nothing for a new record. */
  values(): Data | undefined;
  loading?: Promise<unknown>;
  save(patch: Data): Promise<Data | undefined>;
}

/** Plain data that shares nothing with `value`. */
export const copyOf = <T>(value: T): T => structuredClone(raw(value));

/** Makes a draft. It is a plain object, so it can be the whole of an `at-state`. */
export function draftOf(fields: Data, original: Original): Draft<Data, Data> {
  const latest = (): Data => copyOf(cast(fields, original.values()) as Data);
  const status = reactive({
    base: latest(),
    isSubmitted: false,
    tasks: 0,
    failure: undefined as unknown,
    /** The values that the source last refused. */
    refused: {} as Data,
  });
  let saving: Promise<Data | undefined> | undefined;

  const differs = (from: Data, path: string): boolean => {
    const [name] = path.split('.');
    return JSON.stringify(draft.values[name]) !== JSON.stringify(from[name]);
  };
  const ownFaults = (): [string, string][] => {
    const values = cast(fields, draft.values) as Data;
    return faultsIn(fields, values, values);
  };
  const sourceFaults = (): [string, string][] =>
    Object.entries((status.failure as { errors?: Record<string, string> })?.errors ?? {});
  /** Takes the record's newest values, but for the fields that were edited after `since`. */
  const catchUp = (since: Data): void => {
    for (const [name, value] of Object.entries(latest()))
      if (!differs(since, name)) draft.values[name] = value;
    Object.assign(status, { base: latest(), isSubmitted: false, failure: undefined });
  };
  const during = async <T>(work: Promise<T>): Promise<T | undefined> => {
    status.tasks++;
    try {
      return await work;
    } catch (error) {
      status.failure = error;
      if (!sourceFaults()[0]) throw error;
    } finally {
      status.tasks--;
    }
  };
  const save = async (): Promise<Data | undefined> => {
    const sent = (status.refused = copyOf(draft.values));
    const changes = Object.entries(sent).filter(([name]) => differs(status.base, name));
    const record = await original.save(Object.fromEntries(changes));
    catchUp(sent);
    return record;
  };

  const draft: Draft<Data, Data> = reactive({
    values: latest(),
    get errors() {
      return Object.fromEntries([
        ...sourceFaults().filter(([path]) => !differs(status.refused, path)),
        ...ownFaults().filter(([path]) => status.isSubmitted || differs(status.base, path)),
      ]);
    },
    get pending() {
      return status.tasks > 0;
    },
    get error() {
      return status.failure;
    },
    async submit() {
      // A second click must not create a second record.
      if (saving) return saving;
      status.isSubmitted = true;
      if (ownFaults()[0]) return;
      return inFlight((saving = during(save()).finally(() => (saving = undefined))));
    },
    reset: () => catchUp(draft.values),
  });
  // A failure to load is kept as `error`.
  if (original.loading) inFlight(during(original.loading.then(() => catchUp(status.base))));
  return draft;
}
