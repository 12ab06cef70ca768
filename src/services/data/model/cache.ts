import {
  type Fact,
  forgetFields,
  LONG_AGO,
  mergeFact,
  type News,
  someFact,
  tick,
  valueOfFact,
} from './facts.js';
import { hasEveryField } from './fields.js';
import type { Id } from './model-types.js';
import { type Data, isObject } from './plain-data.js';

/**
 * All that is known of one record, and how fresh it is. Nothing else in a model keeps either.
 *
 * Each value is held exactly as the source gave it, with its own time, so the newest wins in
 * whatever order replies arrive. Defaults and casts are never stored. What may be done with the
 * record follows from how much is known:
 *
 * | State        | Known                                              | Enough to             |
 * | ------------ | -------------------------------------------------- | --------------------- |
 * | `exists`     | Something, however old or little                   | Show it               |
 * | `isComplete` | Every field of the model, since it last expired    | Spare `get` a request |
 * | `isWhole`    | The source's own record, hidden fields included    | Write it back         |
 */
export class CachedRecord {
  readonly #fields: Data;
  readonly #id: Id | undefined;
  /** A tree with a fact for each value. That of a deleted record has only the value `null`. */
  #facts: Fact | undefined;
  /** When the source last gave the whole record. */
  #loadedAt = LONG_AGO;
  /** What is no newer than this is only good for showing. */
  #expiredAt = LONG_AGO;

  constructor(fields: Data, id: Id | undefined) {
    this.#fields = fields;
    this.#id = id;
  }

  /** Whether there is anything to show. */
  get exists(): boolean {
    return this.#facts?.fields !== undefined;
  }

  /** Whether there has been any news of it since it last expired. */
  get isHeardOf(): boolean {
    return this.#facts !== undefined && this.#facts.time > this.#expiredAt;
  }

  /** Whether the latest of that news is that there is no such record. */
  get isDeleted(): boolean {
    return this.isHeardOf && !this.exists;
  }

  /** Whether loading would show nothing more. */
  get isComplete(): boolean {
    if (this.isDeleted || this.isWhole) return true;
    const fresh = this.#valuesWhere((fact) => fact.time > this.#expiredAt);
    return fresh !== undefined && hasEveryField(this.#fields, fresh);
  }

  /** Whether it was loaded whole, and nothing that was heard since has put that in doubt. */
  get isWhole(): boolean {
    const facts = this.#facts;
    if (!facts?.fields) return false;
    if (this.#loadedAt <= Math.max(this.#expiredAt, facts.absentAt ?? LONG_AGO)) return false;
    return !someFact(facts, (fact) => fact.trust === 'unsure' && fact.time >= this.#loadedAt);
  }

  /** Everything, for showing. */
  get values(): Data | undefined {
    return this.#valuesWhere(() => true);
  }

  /** What may be written back once the record `isWhole`. */
  get sureValues(): Data | undefined {
    return this.#valuesWhere((fact) => fact.trust !== 'unsure');
  }

  /** Everything but the offline copy. It is the best there is of a source with no `get`. */
  get onlineValues(): Data | undefined {
    return this.#valuesWhere((fact) => fact.time > LONG_AGO);
  }

  hasExpiredSince(time: number): boolean {
    return this.#expiredAt > time;
  }

  /** Takes some values, or `null` for a deletion, except where something newer is known. */
  learn(values: Data | null, news: News): void {
    const isFirst = this.#facts === undefined && this.#expiredAt === LONG_AGO;
    const facts = mergeFact(this.#facts, this.#fields, values, news);
    this.#facts = facts;
    if (values === null || news.time <= this.#expiredAt) return;

    const isLoad = news.origin === 'get' || news.origin === 'row';
    // A push or a write that brings a new record with all its fields brings the record itself.
    const isNewRecord = isFirst && news.origin !== 'summary' && this.isComplete;
    if (!isLoad && !isNewRecord) return;
    this.#loadedAt = Math.max(this.#loadedAt, news.time);
    forgetFields(facts, (fact) => fact.time <= this.#expiredAt);
  }

  /** Makes the next write load the record first. */
  doubt(): void {
    this.#loadedAt = LONG_AGO;
  }

  /** Makes all that is known out of date. Unless `keepValues`, it is forgotten too. */
  expire(keepValues: boolean): void {
    this.#expiredAt = tick();
    if (!keepValues) this.#facts = undefined;
  }

  #valuesWhere(test: (fact: Fact) => boolean): Data | undefined {
    const values = valueOfFact(this.#facts, test);
    if (!isObject(values)) return undefined;
    return this.#id === undefined || 'id' in values ? values : { id: this.#id, ...values };
  }
}
