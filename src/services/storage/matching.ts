import { fieldsOf, isSame, kindOf, type Packed } from './packing.js';

/** Comparing each changed row with each other is only worth it for a few. */
const MAX_COMPARISONS = 2500;

/** The `id` field of a packed object as text, or `undefined` if it has none. */
export function idOf(packed: Packed | undefined): string | undefined {
  const id = fieldsOf(packed)?.get('id') ?? undefined;
  return id === undefined ? undefined : JSON.stringify(id);
}

/** Whether a record has been swapped for something else, and not just edited. */
export function isOtherRecord(before: Packed, after: Packed): boolean {
  return idOf(before) !== undefined && idOf(before) !== idOf(after);
}

/**
 * Tells which items of a list are those of its earlier state, perhaps moved or edited. It maps an
 * index in `after` to the one in `before`, and has no entry for a new item.
 */
export function matchItems(before: Packed[], after: Packed[]): Map<number, number> {
  const matches = new Matches(before, after);
  const isSameLength = before.length === after.length;
  // The surest signs come first. Places tell equal items apart, as in a row of zeros.
  if (isSameLength) matches.pairBy((item, index) => `${index} ${JSON.stringify(item)}`);
  matches.pairBy((item) => JSON.stringify(item));
  matches.pairBy(idOf);
  matches.pairSimilar();
  if (isSameLength)
    matches.pairBy((item, index) => (idOf(item) ? undefined : `${index} ${kindOf(item)}`));
  return matches.pairs;
}

class Matches {
  readonly pairs = new Map<number, number>();
  /** The items that have no partner yet, by index. */
  readonly #before: Map<number, Packed>;
  readonly #after: Map<number, Packed>;

  constructor(before: Packed[], after: Packed[]) {
    this.#before = new Map(before.entries());
    this.#after = new Map(after.entries());
  }

  /** Pairs the items that have equal labels, in their order. */
  pairBy(labelOf: (item: Packed, index: number) => string | undefined): void {
    const byLabel = new Map<string | undefined, number[]>();
    for (const [index, item] of [...this.#before].reverse()) {
      const label = labelOf(item, index);
      const indexes = byLabel.get(label) ?? [];
      indexes.push(index);
      if (label !== undefined) byLabel.set(label, indexes);
    }
    for (const [index, item] of this.#after) {
      const earlier = byLabel.get(labelOf(item, index))?.pop();
      if (earlier !== undefined) this.#pair(index, earlier);
    }
  }

  /** Pairs the objects with no id that have fields in common, those with the most first. */
  pairSimilar(): void {
    if (this.#before.size * this.#after.size > MAX_COMPARISONS) return;
    const candidates = [...this.#after].flatMap(([index, item]) =>
      [...this.#before].map(([earlier, old]) => ({ index, earlier, score: likeness(old, item) })),
    );
    for (const { index, earlier, score } of candidates.sort((a, b) => b.score - a.score)) {
      if (score > 0 && this.#after.has(index) && this.#before.has(earlier))
        this.#pair(index, earlier);
    }
  }

  #pair(index: number, earlier: number): void {
    this.pairs.set(index, earlier);
    this.#after.delete(index);
    this.#before.delete(earlier);
  }
}

/** How many fields two objects have in common. Two different ids rule out any likeness. */
function likeness(old: Packed, item: Packed): number {
  if (idOf(old) && idOf(item)) return 0;
  const oldFields = fieldsOf(old);
  return [...(fieldsOf(item) ?? [])].filter(([key, field]) => isSame(field, oldFields?.get(key)))
    .length;
}
