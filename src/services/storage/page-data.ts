import { isPlain } from '../../kernel/signals/copy.js';
import { plainOf } from '../../kernel/signals/reactive.js';
import { isSame, type Packed, pack } from './packing.js';

/** The objects that a default has in common with the page's other data, as they were then. */
const borrowed = /* @__PURE__ */ new WeakMap<object, Packed>();

/** The values that an object, an array, a Map or a Set holds. No getter is run. */
export function contentsOf(plain: object): unknown[] {
  if (Array.isArray(plain) || plain instanceof Map || plain instanceof Set)
    return [...plain.values()];
  return Object.values(Object.getOwnPropertyDescriptors(plain)).map(({ value }) => value);
}

/**
 * Notes what a variable's default has taken from the page's other data, as in `{ theme: themes[0] }`.
 * That is what an expression has read, and so is a proxy, and what a variable beside it holds too.
 */
export function noteBorrowed(holder: object, name: string): void {
  const { [name]: own, ...others } = Object.getOwnPropertyDescriptors(plainOf(holder));
  if (!isPlain(own?.value)) return;
  const beside = new Set<unknown>();
  for (const { value } of Object.values(others)) collect(value, beside);
  const seen = new Set<object>();

  function visit(value: unknown, isInBorrowed: boolean): void {
    const plain = plainOf(value);
    if (!isPlain(plain) || seen.has(plain)) return;
    seen.add(plain);
    const isBorrowed = isInBorrowed || plain !== value || beside.has(plain);
    if (isBorrowed && !borrowed.has(plain)) borrowed.set(plain, pack(plain));
    for (const item of contentsOf(plain)) visit(item, isBorrowed);
  }

  visit(own.value, false);
}

/** It stops at a proxy, or each row of a list would walk all the data that it refers to. */
function collect(value: unknown, found: Set<unknown>): void {
  const plain = plainOf(value);
  if (!isPlain(plain) || found.has(plain)) return;
  found.add(plain);
  if (plain === value) for (const item of contentsOf(plain)) collect(item, found);
}

/**
 * Whether an object is borrowed, and the page has never changed it. Another tab that stores a
 * different one has most likely chosen `themes[1]`, and not edited `themes[0]`.
 */
export function isConstant(plain: object, current: Packed): boolean {
  return borrowed.has(plain) && isSame(borrowed.get(plain), current);
}
