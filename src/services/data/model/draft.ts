import { isEqual } from '../../../kernel/queue/equal.js';
import { inFlight } from '../../../kernel/queue/jobs.js';
import { inTurn } from '../../../kernel/queue/lanes.js';
import { copyOf } from '../../../kernel/signals/copy.js';
import { reactive } from '../../../kernel/signals/reactive.js';
import { castGroup } from './fields.js';
import type { Draft } from './model-types.js';
import { applyPatch, changesBetween } from './patch.js';
import { type Data, isObject, namesIn, own, setOwn } from './plain-data.js';
import { rebase } from './rebase.js';
import { withHiddenFields } from './record.js';
import { type FieldError, fieldNameOf, validate } from './validation.js';

/** A draft's way to its record. */
export interface Original {
  /** The source's values, as far as they are known. */
  values(): Data;
  isWhole(): boolean;
  /** Loads the whole record. A draft of new records has none to load. */
  load?(): Promise<unknown>;
  save(patch: Data): Promise<Data | undefined>;
}

/** One call of `submit()`, with the values as they were at that moment. */
interface Submission {
  values: Data;
  result?: Promise<Data | undefined>;
}

/**
 * The workings of a draft. The page gets only `draft`, a plain object that can be the whole of an
 * `at-state`.
 */
export class DraftEditor {
  readonly draft: Draft<Data, Data>;
  readonly #fields: Data;
  readonly #original: Original;
  readonly #status = reactive({
    /** The record that the edits started from: as the source gave it, and as the form shows it. */
    stored: {} as Data,
    base: {} as Data,
    isSubmitted: false,
    tasks: 0,
    failure: undefined as unknown,
    /** The values that were last sent, to which the source's errors apply. */
    sent: {} as Data,
  });
  /** Whether `base` has defaults or a summary in place of real values. */
  #isGuess = true;
  /** The submissions that are being saved or wait for their turn. */
  readonly #submissions: Submission[] = [];

  constructor(fields: Data, original: Original) {
    this.#fields = fields;
    this.#original = original;
    this.#takeBase();
    const status = this.#status;
    const errors = (): Record<string, string> => this.#errors();
    this.draft = reactive({
      values: copyOf(status.base),
      get errors() {
        return errors();
      },
      get pending() {
        return status.tasks > 0;
      },
      get error() {
        return status.failure;
      },
      submit: () => this.#submit(),
      reset: () => this.#reset(),
    });
    // A failure to load is kept as `error`.
    if (original.load) this.#run(() => this.#load()).catch(() => {});
  }

  async #submit(): Promise<Data | undefined> {
    const values = copyOf(withHiddenFields(this.#fields, this.draft.values));
    const previous = this.#submissions.at(-1);
    // A double click must not create a second record.
    if (previous && isEqual(previous.values, values)) return previous.result;
    const submission: Submission = { values };
    this.#submissions.push(submission);
    submission.result = this.#run(() => this.#save(submission));
    return submission.result;
  }

  /** Runs a load or a save in its turn, and keeps its failure. */
  #run<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    const status = this.#status;
    status.tasks++;
    return inFlight(
      inTurn(this, async () => {
        try {
          return await work();
        } catch (error) {
          status.failure = error;
          if (this.#sourceErrors().length === 0) throw error;
        } finally {
          status.tasks--;
        }
      }),
    );
  }

  async #load(): Promise<void> {
    try {
      await this.#original.load?.();
    } finally {
      // After a failure there may be an offline copy to show.
      this.#catchUp(this.#status.base, this.#isGuess);
    }
  }

  async #save(submission: Submission): Promise<Data | undefined> {
    const status = this.#status;
    try {
      if (this.#isGuess) await this.#load();
      const { values } = submission;
      status.isSubmitted = true;
      if (this.#ownErrors(values).length > 0) return undefined;
      status.sent = values;
      const record = await this.#original.save(changesBetween(this.#fields, status.base, values));
      // A form for new records goes blank only after the last that was submitted.
      if (this.#original.load || this.#submissions.length === 1) this.#catchUp(values);
      return record;
    } finally {
      this.#submissions.shift();
    }
  }

  /** Takes the record's latest values, except where the form has been edited since `since`. */
  #catchUp(since: Data, wasGuess = false): void {
    const base = copyOf(since);
    this.#takeBase();
    const carryOver = (edited: Data): Data =>
      copyOf(rebase({ base, edited, latest: this.#status.base }, wasGuess));

    const { values } = this.draft;
    assign(values, carryOver(values));
    for (const submission of this.#submissions) submission.values = carryOver(submission.values);
    Object.assign(this.#status, { isSubmitted: false, failure: undefined });
  }

  #reset(): void {
    assign(this.draft.values, copyOf(this.#status.base));
    this.#catchUp(this.#status.base);
  }

  #takeBase(): void {
    const stored = copyOf(this.#original.values());
    Object.assign(this.#status, { stored, base: copyOf(castGroup(this.#fields, stored)) });
    this.#isGuess = !this.#original.isWhole();
  }

  #errors(): Record<string, string> {
    const { values } = this.draft;
    const { base, sent, isSubmitted } = this.#status;
    const differs = (from: Data, path: string): boolean =>
      !isEqual(own(values, fieldNameOf(path)), own(from, fieldNameOf(path)));
    return Object.fromEntries([
      ...this.#sourceErrors().filter(([path]) => !differs(sent, path)),
      ...this.#ownErrors(values).filter(([path]) => isSubmitted || differs(base, path)),
    ]);
  }

  #ownErrors(values: Data): FieldError[] {
    const fields = this.#fields;
    const { base, stored } = this.#status;
    return validate(fields, applyPatch(fields, stored, changesBetween(fields, base, values)));
  }

  #sourceErrors(): FieldError[] {
    const { failure } = this.#status;
    const errors = isObject(failure) ? failure.errors : undefined;
    return Object.entries(errors ?? {});
  }
}

/** Makes `values` equal to `next`. What is equal already stays the object that the page holds. */
function assign(values: Data, next: Data): void {
  for (const name of namesIn(values, next)) {
    if (!Object.hasOwn(next, name)) delete values[name];
    else if (!isEqual(own(values, name), next[name])) setOwn(values, name, next[name]);
  }
}
