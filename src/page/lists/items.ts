import { refuse, shorten } from '../../kernel/queue/report.js';
import { plainOf } from '../../kernel/signals/reactive.js';

const LONGEST_RANGE = 1_000_000;

/** What a list shows. An object or a Map gives each item a label, which stands in for its index. */
export interface Items {
  values: unknown[];
  labels?: unknown[];
}

/** The items of whatever a list is given. The running effect subscribes to them. */
export function itemsOf(source: unknown): Items {
  if (Array.isArray(source)) {
    // One read subscribes to a whole reactive array, and the plain one is far quicker to walk.
    return { values: source.length > 0 ? plainOf(source) : [] };
  }
  if (!source) return { values: [] };
  if (typeof source === 'number' && source <= LONGEST_RANGE) {
    return { values: Array.from({ length: source }, (_item, index) => index + 1) };
  }
  if (typeof source !== 'object' || source instanceof Promise) {
    refuse(
      `Cannot repeat ${shorten(source)}. Give a list, an object or a number up to a million; await it in at-derived.`,
    );
  }
  if (source instanceof Map) return { values: [...source.values()], labels: [...source.keys()] };
  if (Symbol.iterator in source) return { values: [...(source as Iterable<unknown>)] };
  return { values: Object.values(source), labels: Object.keys(source) };
}
