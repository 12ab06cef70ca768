import { toText } from '../../kernel/dom/text.js';
import { missingPart } from '../../kernel/queue/report.js';
import { formatDate, parseDate } from './dates.js';
import type { Field } from './field.js';

/** Whether a value is an array or a `Set`. */
export function isList(value: unknown): value is unknown[] | Set<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

/** The items of a list, or any other value alone. */
export function itemsOf(value: unknown): unknown[] {
  return isList(value) ? [...value] : [value];
}

/** Text as a value of the sample's type. A number or a date that cannot be read is `null`. */
export function cast(text: string, sample: unknown, type = ''): unknown {
  if (sample instanceof Date) {
    if (HAS_DATES) return parseDate(text, type, sample);
    throw missingPart('model-date');
  }
  if (typeof sample === 'number') {
    const number = Number(text);
    return text.trim() === '' || Number.isNaN(number) ? null : number;
  }
  if (typeof sample !== 'boolean') return text;
  if (text === '') return null;
  return text === 'true' || text === 'false' ? text === 'true' : text;
}

/** A value as the text of a field. */
export function textFor(field: Field, value: unknown): string {
  if (!(value instanceof Date)) return toText(value);
  if (HAS_DATES) return formatDate(value, field);
  throw missingPart('model-date');
}

/**
 * Whether two values are the same. Dates are, if they name one moment, and so are `null` and `undefined`.
 */
export function meansSame(one: unknown, other: unknown): boolean {
  return Object.is(one?.valueOf(), other?.valueOf());
}
