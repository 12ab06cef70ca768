import { refuse } from '../../kernel/queue/report.js';
import { isPlain } from '../../kernel/signals/copy.js';
import { currentValue } from './hole-text.js';

/** What several bundles give for these adds up. For any other name the last one wins. */
const ADDED_UP = new Set(['class', 'style']);

/** The entries of one bundle of attributes, or of an array of them. Classes and styles add up. */
export function entriesOf(bundles: unknown): Map<string, unknown> {
  if (isPlain(bundles) && !Array.isArray(bundles)) return new Map(Object.entries(bundles));
  const given = new Map<string, unknown[]>();
  for (const bundle of [bundles].flat(Infinity)) {
    if (!bundle) continue;
    if (typeof bundle !== 'object') {
      refuse('A hole alone in a tag takes an object, such as { title: "Hi" }.');
    }
    for (const [name, value] of Object.entries(bundle)) {
      given.set(name, [...(given.get(name) ?? []), value]);
    }
  }
  return new Map([...given].map(([name, values]) => [name, merge(name, values)]));
}

function merge(name: string, values: unknown[]): unknown {
  if (values.length === 1 || !ADDED_UP.has(name)) return values.at(-1);
  return () => values.map(currentValue);
}
