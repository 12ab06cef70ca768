import type { Field } from './field.js';

const MINUTE = 60_000;
const DAY = 86_400_000;
const WEEK = 604_800_000;

/** As `Date` itself reads them, a day, a week or a month is in UTC, and a time is in the visitor's zone. */
export function parseDate(text: string, type: string, sample: Date): Date | null {
  const [, year, week] = /^(\d{4,})-W(\d\d)$/.exec(text) ?? [];
  // A time alone keeps the day that the state had.
  const day = type === 'time' && (isoParts(asLocal(sample)) ?? isoParts(asLocal(new Date())))?.day;
  const date = week
    ? new Date(firstMonday(Number(year)) + (Number(week) - 1) * WEEK)
    : new Date(withSignedYear(day ? `${day}T${text}` : text));
  return text === '' || Number.isNaN(date.getTime()) ? null : date;
}

/** A date as the text of a field of that type. */
export function formatDate(date: Date, field: Field): string {
  const { type } = field;
  const isLocal = type === 'time' || type === 'datetime-local';
  const parts = isoParts(isLocal ? asLocal(date) : date);
  if (!parts) return '';
  if (type === 'week') return weekOf(date);
  if (type === 'month') return parts.day.slice(0, -'-dd'.length);
  if (!isLocal) return parts.day;
  const time = parts.time.slice(0, timePattern(field).length);
  return type === 'time' ? time : `${parts.day}T${time}`;
}

/** A time that is finer than the field's `step` would make the field invalid. */
function timePattern({ step }: Field): string {
  const seconds = Number(step);
  if (!Number.isInteger(seconds)) return 'hh:mm:ss.sss';
  return seconds % 60 === 0 ? 'hh:mm' : 'hh:mm:ss';
}

/** An invalid date has none. */
function isoParts(date: Date): { day: string; time: string } | undefined {
  const [, day, time] = /^(?:\+0?)?(.+)T(.+)Z/.exec(date.toJSON() ?? '') ?? [];
  return day ? { day, time } : undefined;
}

/** The date whose UTC parts are the local parts of this one. */
function asLocal(date: Date): Date {
  return new Date(date.getTime() - date.getTimezoneOffset() * MINUTE);
}

/** A field takes a year past 9999, which `Date` reads only with a sign and six digits. */
function withSignedYear(text: string): string {
  return text.replace(/^\d{5,6}(?=-)/, (year) => `+${year.padStart(6, '0')}`);
}

/** A week belongs to the year of its Thursday. */
function weekOf(date: Date): string {
  const monday = mondayOf(date);
  const year = new Date(monday + 3 * DAY).getUTCFullYear();
  const week = Math.floor((monday - firstMonday(year)) / WEEK) + 1;
  return `${String(year).padStart(4, '0')}-W${String(week).padStart(2, '0')}`;
}

/** The first week of a year is the one with 4 January in it. */
function firstMonday(year: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, 0, 4);
  return mondayOf(date);
}

function mondayOf(date: Date): number {
  return date.getTime() - ((date.getUTCDay() + 6) % 7) * DAY;
}
