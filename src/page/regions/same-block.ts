// A block that Back restores, that a build has drawn or that a morph has had drawn afresh is the same
// as an earlier one if it has the same label, in rows that have the same labels.
import { escapeComment } from '../../kernel/lifecycle/markers/markers.js';
import type { Owner } from '../../kernel/signals/owner.js';

const numbers = /* @__PURE__ */ new WeakMap<object, number>();
let lastNumber = 0;

/**
 * A key as text. An object is known by its `id`. One with none is known by its identity, or in a
 * copy of the page by its `place` in the list.
 */
export function labelFor(key: unknown, place?: number): string {
  const name = (key as { id?: unknown } | undefined)?.id ?? key ?? '';
  return typeof name === 'object' ? `%#${place ?? numberOf(name)}` : escapeComment(String(name));
}

/** `name`, which is a directive's value, and the labels of the rows at and around an owner. */
export function pathOf(owner: Owner | undefined, name: string): string {
  if (!owner) return name;
  // A label has no `<`.
  return pathOf(owner.parent, name) + ('key' in owner ? `<${labelFor(owner.key)}` : '');
}

function numberOf(object: object): number {
  if (!numbers.has(object)) numbers.set(object, ++lastNumber);
  return numbers.get(object) as number;
}
