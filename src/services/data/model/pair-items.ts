import { type Data, isPartOf, isPlainObject, isSame, own } from './plain-data.js';

/**
 * Finds what each item of an edited array was before: its old index, or `undefined` if it is new.
 * Unchanged items are paired first, and then each edited object with the old one most like it.
 */
export function pairItems(before: unknown[], after: unknown[]): (number | undefined)[] {
  const unpaired = new Set(before.keys());

  function takeUnchanged(item: unknown): number | undefined {
    for (const index of unpaired) {
      if (!isPartOf(item, before[index])) continue;
      unpaired.delete(index);
      return index;
    }
  }

  function takeMostAlike(item: unknown): number | undefined {
    if (!isPlainObject(item)) return undefined;
    let best: number | undefined;
    let bestLikeness = 0;
    for (const index of unpaired) {
      const found = likeness(item, before[index]);
      if (found > bestLikeness) [best, bestLikeness] = [index, found];
    }
    if (best !== undefined) unpaired.delete(best);
    return best;
  }

  return after.map(takeUnchanged).map((index, at) => index ?? takeMostAlike(after[at]));
}

/** Whether two objects have the same id. */
export function sharesId(item: Data, other: unknown): boolean {
  return Boolean(item.id) && String(item.id) === String(own(other, 'id'));
}

/** How many fields two objects share. Where both have an id, it alone decides. */
function likeness(item: Data, other: unknown): number {
  if (item.id && own(other, 'id')) return sharesId(item, other) ? Infinity : 0;
  return Object.keys(item).filter((name) => isSame(item[name], own(other, name))).length;
}
