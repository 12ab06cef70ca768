import { toText } from '../../kernel/dom/text.js';
import { refuse } from '../../kernel/queue/report.js';
import { unwrap } from '../../kernel/signals/readable.js';

/** A hole's value as text. `false` is empty too, so that `test && view` shows nothing. */
export function holeText(value: unknown): string {
  if (typeof value === 'string') return value;
  const text = value === false ? '' : toText(value);
  if (text.startsWith('[object ')) {
    refuse(`${text} cannot be shown as text. Give one of its fields.`);
  }
  return text;
}

/** What a function or a signal gives now, or any other value as it is. */
export function currentValue(value: unknown): unknown {
  return unwrap(typeof value === 'function' ? value() : value);
}

/** The text of an attribute that has holes amid static parts, or a function if that can change. */
export function interpolate(parts: string[], values: unknown[]): string | (() => string) {
  const join = (): string =>
    parts.reduce((text, part, at) => text + holeText(currentValue(values[at - 1])) + part);
  const canChange = values.some((value) => ['object', 'function'].includes(typeof value));
  return canChange ? join : join();
}
