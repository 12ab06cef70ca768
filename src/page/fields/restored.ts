import type { ReactiveNode } from 'alien-signals/system';
import { groupOf } from '../../kernel/dom/edited-early.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { Try_ } from '../../kernel/queue/try.js';
import { Reader } from '../../kernel/signals/graph.js';
import { Owner, onEnd } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { isData, plainOf } from '../../kernel/signals/reactive.js';

// On Back, a browser fills the fields with what they held when the page was left. Storage and the
// URL may have moved on since, so a field that shows one of those must not be believed.

const storedReads = new Set<() => unknown>();
/** All that those read. It is worked out once for all the fields. */
let storedSources: Set<ReactiveNode> | undefined;

/** Notes that storage or the URL keeps a value, until `owner` or the running one ends. */
export function markAsStored(read: () => unknown, owner?: Owner): void {
  storedReads.add(read);
  onEnd(() => storedReads.delete(read), owner);
}

function visit(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType?.('navigation')[0] as PerformanceNavigationTiming | undefined;
}

/** Whether the browser fills in fields on this visit. */
export function isReturnVisit(): boolean {
  return visit()?.type === 'back_forward' || visit()?.type === 'reload';
}

/** Whether a change that no event told of may be the browser's, as it loads the page. */
export function mayBeRestored(field: Element): boolean {
  return isReturnVisit() && !visit()?.loadEventEnd && !isTouched(field);
}

/** Whether the visitor has been at a field. */
export function isTouched(field: Element): boolean {
  const signs = ':is(:focus-within:not([autofocus]), :user-valid, :user-invalid)';
  return groupOf(field).some((member) => member.matches(signs));
}

/** Whether an effect has read something that storage or the URL keeps. */
export function showsStored(effect: ReactiveNode): boolean {
  if (storedReads.size === 0) return false;
  if (!storedSources) {
    storedSources = sourcesOf(probe(() => readDeeply([...storedReads].map((read) => read()))));
    enqueue(() => {
      storedSources = undefined;
    });
  }
  return [...sourcesOf(effect)].some((source) => storedSources?.has(source));
}

/** A short-lived effect, which tells what `read` reads. */
export function probe(read: () => unknown): ReactiveNode {
  const effect = react(() => Try_.sync(read), new Owner(undefined));
  enqueue(() => effect.end());
  return effect;
}

/** What an effect reads, also through derived values and the rows of lists. */
function sourcesOf(effect: ReactiveNode): Set<ReactiveNode> {
  const sources = new Set([effect]);
  for (const source of sources) {
    for (let link = source.deps; link; link = link.nextDep) sources.add(link.dep);
    // A row gets its item from an effect beside its list, which reads the data.
    const isRow = source instanceof Owner && !(source instanceof Reader);
    let other = isRow ? source.parent?.parent?.newestChild : undefined;
    for (; other; other = other.olderSibling) if (other instanceof Reader) sources.add(other);
  }
  return sources;
}

function readDeeply(root: unknown): void {
  const reached = new Set([root]);
  for (const value of reached) {
    if (typeof value !== 'object' || !value || !isData(plainOf(value))) continue;
    const isCollection = value instanceof Map || value instanceof Set;
    for (const item of isCollection ? value.values() : Object.values(value)) reached.add(item);
    if (value instanceof Map) for (const key of value.keys()) value.get(key);
  }
}
