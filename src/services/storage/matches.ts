import { isEqual } from '../../kernel/queue/equal.js';

type Fields = Map<string, unknown> | undefined;

/**
 * Tells which items of a list are those of its earlier state, perhaps moved or edited. Each method
 * pairs some of the items that are left, so the surest signs are to be tried first.
 */
export class Matches<Item> {
  /** From an index in `after` to the one in `before`. A new item has no entry. */
  readonly pairs = new Map<number, number>();
  /** The items that have no partner yet, by index. */
  readonly #before: Map<number, Item>;
  readonly #after: Map<number, Item>;

  constructor(before: Item[], after: Item[]) {
    this.#before = new Map(before.entries());
    this.#after = new Map(after.entries());
  }

  /** How many comparisons it takes to try each item that is left with each other. */
  get cost(): number {
    return this.#before.size * this.#after.size;
  }

  /** Pairs the items that have equal labels, in their order. */
  pairBy(labelOf: (item: Item, index: number) => string | undefined): void {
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

  /** Pairs each item with the first earlier one that passes a test. */
  pairWhere(isMatch: (item: Item, old: Item) => boolean): void {
    for (const [index, item] of this.#after) {
      for (const [earlier, old] of this.#before) {
        if (!isMatch(item, old)) continue;
        this.#pair(index, earlier);
        break;
      }
    }
  }

  /** Pairs the objects that have fields in common, those with the most first. Two ids rule it out. */
  pairSimilar(fieldsOf: (item: Item) => Fields, hasId: (item: Item) => boolean): void {
    const candidates = [...this.#after].flatMap(([index, item]) =>
      [...this.#before].flatMap(([earlier, old]) => {
        const score = hasId(item) && hasId(old) ? 0 : countCommon(fieldsOf(item), fieldsOf(old));
        return score > 0 ? [{ index, earlier, score }] : [];
      }),
    );
    for (const { index, earlier } of candidates.sort((a, b) => b.score - a.score)) {
      if (this.#after.has(index) && this.#before.has(earlier)) this.#pair(index, earlier);
    }
  }

  #pair(index: number, earlier: number): void {
    this.pairs.set(index, earlier);
    this.#after.delete(index);
    this.#before.delete(earlier);
  }
}

function countCommon(fields: Fields, others: Fields): number {
  return [...(fields ?? [])].filter(([name, field]) => isEqual(field, others?.get(name))).length;
}
