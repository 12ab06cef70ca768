import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import type { Origin } from '../../kernel/queue/report.js';
import { nearest } from './spelling.js';

/** Shorter names, such as `x` and `y`, are all near each other. */
const SHORTEST_NAME = 3;

/** An object with more is a table to look things up in, where a miss is usual. */
const MOST_FIELDS = 200;

/**
 * Calls back when an expression reads a field that its object lacks, and the object has a near one.
 * A mistake in a pattern is one mistake, however many rows repeat it.
 */
export function onMisspeltField(tell: (message: string, origin: Required<Origin>) => void): void {
  const told = new Set<string>();
  globalThis.document?.addEventListener('attune:missing-field', (event) => {
    const { object, key, host } = (event as CustomEvent).detail;
    const origin = (host as Binding).origin as Required<Origin> | undefined;
    const mistake = `${origin?.attribute}=${origin?.source} ${key}`;
    const meant = origin && !told.has(mistake) && fieldMeant(object, key);
    if (!meant) return;
    told.add(mistake);
    tell(`There is no field "${key}". Did you mean ${meant}?`, origin);
  });
}

function fieldMeant(object: object, key: string): string | undefined {
  const fields = Array.isArray(object) ? ['length'] : Object.keys(object);
  if (key.length < SHORTEST_NAME || fields.length > MOST_FIELDS) return undefined;
  // `line2` is no slip for `line1`.
  const stemOf = (name: string): string => name.replace(/\d+/g, '');
  return nearest(
    key,
    fields.filter((field) => stemOf(field) !== stemOf(key)),
  );
}
