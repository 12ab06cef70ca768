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
