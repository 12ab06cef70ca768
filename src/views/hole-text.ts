import { toText } from '../dom/text.js';
import { refuse } from '../queue/report.js';
import { unwrap } from '../signals/readable.js';

/** A hole's value as text. `false` is empty too, so that `test && view` shows nothing. */
export function holeText(value: unknown): string {
  if (typeof value === 'string') return value;
  const text = value === false ? '' : toText(value);
  return text.startsWith('[object ')
    ? refuse(`${text} cannot be shown as text. Give one of its fields.`)
    : text;
}

/** The text of an attribute that has holes amid static parts, or a function if that can change. */
export function interpolate(parts: string[], values: unknown[]): unknown {
  const read = (value: unknown): unknown => unwrap(typeof value === 'function' ? value() : value);
  const join = (): string =>
    parts.reduce((text, part, at) => text + holeText(read(values[at - 1])) + part);
  return values.some((value) => Object(value) === value) ? join : join();
}
