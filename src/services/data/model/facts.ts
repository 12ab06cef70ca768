import { isEqual } from '../../../kernel/queue/equal.js';
import { fieldIn, isGroup, mergesInto, unchecked } from './fields.js';
import { type Data, isObject, isPartOf, objectOf, own } from './plain-data.js';

let now = 0;

/** The time before anything happened. Offline copies are this old. */
export const LONG_AGO = 0;

/** A number higher than all before it. It orders the requests, pushes and writes of every model. */
export function tick(): number {
  return ++now;
}

/** How and when some values of a record were heard of. */
export interface News {
  /**
   * - `get`: the whole record, from `source.get`.
   * - `row`: from the list of a source that has no `get`, and so all that can be known.
   * - `summary`: from any other list, from inside another record, or from the offline copy.
   * - `push`: from `sync()`.
   * - `write`: saved by this page.
   */
  origin: 'get' | 'row' | 'summary' | 'push' | 'write';
  /** A reply is as old as its request. */
  time: number;
  /** When a write was sent. It gives way to what was pushed since. */
  sentAt?: number;
}

/** What is known of one value. A record is a tree of facts. */
export interface Fact {
  /** Exactly what the source gave. `undefined` means that it is known to be absent. */
  value?: unknown;
  /** In place of `value`, for an object whose fields are known one by one. */
  fields?: Map<string, Fact>;
  /** When such an object was last absent. Older news is about an object that has gone. */
  absentAt?: number;
  time: number;
  pushedAt: number;
  /** An `unsure` value may be shortened or out of order. It is shown, and never written back. */
  trust: 'source' | 'own' | 'unsure';
}

/** Takes news of a value, except where something newer is known. It may change `known` in place. */
export function mergeFact(
  known: Fact | undefined,
  field: unknown,
  value: unknown,
  news: News,
): Fact {
  if (mergesInto(field, value)) return mergeObject(known, field, value, news);
  if (!known) return newFact(value, news);
  if (!known.fields) return mergeValue(known, field, value, news);
  if (!isNewer(known, news)) return newFact(value, news);
  // The object has come back since, but without what it held before.
  forgetFields(known, (fact) => fact.time < news.time);
  known.absentAt = Math.max(known.absentAt ?? LONG_AGO, news.time);
  return known;
}

function mergeObject(known: Fact | undefined, field: unknown, values: Data, news: News): Fact {
  if (known && !known.fields && isNewer(known, news)) return known;
  if (known?.absentAt && known.absentAt > news.time) return known;
  const fields = known?.fields ?? new Map<string, Fact>();
  const fact = known?.fields ? known : { ...newFact(undefined, news), absentAt: known?.time };
  fact.fields = fields;
  confirm(fact, news);

  for (const [name, value] of Object.entries(values)) {
    // Only a write removes a field by naming it.
    if (value === undefined && news.origin !== 'write') continue;
    fields.set(name, mergeFact(fields.get(name), fieldIn(field, name), value, news));
  }
  if (news.origin === 'get') {
    for (const [name, old] of fields) {
      // A field that only lists give, such as a count of comments, is still worth showing.
      if (own(values, name) === undefined && old.trust !== 'unsure')
        fields.set(name, mergeFact(old, undefined, undefined, news));
    }
  }
  return fact;
}

function mergeValue(known: Fact, field: unknown, value: unknown, news: News): Fact {
  const addsNothing = news.origin === 'summary' && isSummaryOf(field, value, known.value);
  const fillsInSummary =
    news.origin === 'get' && known.trust === 'unsure' && isSummaryOf(field, known.value, value);
  if (fillsInSummary) known.value = value;
  if (addsNothing || isEqual(value, known.value)) {
    confirm(known, news);
    return known;
  }
  if (isNewer(known, news)) return known;
  const fact = newFact(value, news);
  // A push that contradicts this page's own write may be the late echo of an earlier one.
  if (news.origin === 'push' && known.trust !== 'source') fact.trust = 'unsure';
  return fact;
}

function newFact(value: unknown, { origin, time }: News): Fact {
  const fact: Fact = { value, time, pushedAt: LONG_AGO, trust: 'source' };
  if (origin === 'push') fact.pushedAt = time;
  if (origin === 'write') fact.trust = 'own';
  // Nothing tells whether the objects in a push have all their fields.
  if (origin === 'summary' || (origin === 'push' && [value].flat().some(isObject)))
    fact.trust = 'unsure';
  return fact;
}

/** Notes that a fact has been heard again. */
function confirm(fact: Fact, { origin, time }: News): void {
  fact.time = Math.max(fact.time, time);
  if (origin === 'push') fact.pushedAt = time;
  const isProof = origin !== 'summary' && (origin !== 'push' || fact.fields !== undefined);
  if (isProof && fact.trust === 'unsure') fact.trust = 'source';
}

function isNewer(fact: Fact, { time, sentAt = Infinity }: News): boolean {
  return fact.time > time || fact.pushedAt > sentAt;
}

/** Whether two arrays hold the same objects, and the first has no more of their fields. */
function isSummaryOf(given: unknown, summary: unknown, whole: unknown): boolean {
  const field = unchecked(given);
  return Array.isArray(field) && isGroup(unchecked(field[0])) && isPartOf(summary, whole);
}

/** Removes the facts below an object that pass a test. */
export function forgetFields({ fields }: Fact, test: (fact: Fact) => boolean): void {
  for (const [name, fact] of fields ?? []) {
    if (test(fact)) fields?.delete(name);
    else forgetFields(fact, test);
  }
}

/** Whether a fact, or any below it, passes a test. */
export function someFact(fact: Fact, test: (fact: Fact) => boolean): boolean {
  return test(fact) || [...(fact.fields?.values() ?? [])].some((each) => someFact(each, test));
}

/** The plain value of a fact, made of the facts that pass a test. */
export function valueOfFact(fact: Fact | undefined, test: (fact: Fact) => boolean): unknown {
  if (!fact || !test(fact)) return undefined;
  const { fields, value } = fact;
  if (!fields) return value;
  return objectOf([...fields.keys()], (name) => valueOfFact(fields.get(name), test));
}
