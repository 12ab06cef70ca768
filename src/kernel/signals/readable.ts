import { running } from './owner.js';

/**
 * What all signals extend. Code that only has to recognise one checks for this class, and so
 * brings none of `Signal` into a script that makes no signals.
 */
export abstract class Readable {
  abstract get value(): unknown;
}

/** The value of a signal, or anything else as it is. */
export function unwrap(value: unknown): unknown {
  return typeof value === 'object' && value instanceof Readable ? value.value : value;
}

/**
 * Whether a value is a function or a promise, bound in place of its result. That is reported, and
 * the caller must not show it.
 */
export function isUnfinished(value: unknown): boolean {
  if (Array.isArray(value)) return value.some((item) => !Array.isArray(item) && isUnfinished(item));
  const isFunction = typeof value === 'function';
  if (!isFunction && !(value instanceof Promise)) return false;
  const message = isFunction
    ? 'The value is a function. Call it, as in price(), or make it a getter.'
    : 'The value is a promise. Put it in at-derived, and use that variable.';
  running.owner?.fail(new Error(message));
  return true;
}
