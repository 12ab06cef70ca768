import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { callFor } from '../../kernel/lifecycle/expressions/call.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { refuse } from '../../kernel/queue/report.js';
import { running } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { isData, plainOf } from '../../kernel/signals/reactive.js';

/**
 * `$watch(read, callback)`: calls back when a value changes. With `{ deep: true }`, also for a
 * change inside it. It gives the function that stops it.
 */
export function install(): void {
  builtin('$watch', (binding) => watch.bind(undefined, binding));
}

function watch(
  binding: Binding,
  read: () => unknown,
  callback: (now: unknown, before: unknown) => unknown,
  { deep = false } = {},
): () => void {
  if (typeof read !== 'function') refuse('Write $watch(() => value, (now, before) => …).');
  let last: unknown[] | undefined;
  const watcher = react(() => {
    const now = read();
    const before = last;
    const current = deep ? contentsOf(now) : [now];
    last = current;
    if (!before) return;
    const isSame =
      current.length === before.length &&
      current.every((item, index) => Object.is(item, before[index]));
    if (!isSame) callFor(binding, () => callback(now, before[0]));
  }, running.owner ?? binding);
  return () => watcher.end();
}

/** A value, and then every key and value inside it. Reading them subscribes to them. */
function contentsOf(value: unknown): unknown[] {
  const contents = [value];
  const seen = new Set<unknown>();
  // The list grows while it is walked, which needs no stack however deep the value is.
  for (const item of contents) {
    if (typeof item !== 'object' || !item || seen.has(item) || !isData(plainOf(item))) continue;
    seen.add(item);
    const pairs =
      item instanceof Map || item instanceof Set ? item.entries() : Object.entries(item);
    for (const [key, member] of pairs) contents.push(key, member);
  }
  return contents;
}
