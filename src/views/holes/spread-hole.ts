import { runIn } from '../../kernel/signals/owner.js';
import { entriesOf } from './bundles.js';
import { ElementHole, type ElementHoleClass } from './element-hole.js';
import { ListenerHole, OnHole } from './listener-hole.js';
import { ModelHole } from './model-hole.js';
import { RefHole } from './ref-hole.js';
import { TargetHole } from './target-hole.js';

/** The name of a hole that stands alone in a tag. */
export const SPREAD = '...';

/** A field's value must follow its `type`, `max` and options, and a ref must find all done. */
const APPLIED_LAST = new Set(['value', '.value', 'model', 'ref']);

/** Sorts the names in a tag into the order in which their holes are written. */
export function byWritingOrder(one = '', other = ''): number {
  return Number(APPLIED_LAST.has(one)) - Number(APPLIED_LAST.has(other));
}

/** The kind of hole that a name in a tag asks for. */
export function holeClassFor(name: string): ElementHoleClass {
  if (name === SPREAD) return SpreadHole;
  if (name === 'ref') return RefHole;
  if (name === 'model') return ModelHole;
  if (name.startsWith('@')) return ListenerHole;
  return /^on./i.test(name) ? OnHole : TargetHole;
}

/** A hole for each entry of an object, or of several. */
export class SpreadHole extends ElementHole {
  readonly #holes = new Map<string, ElementHole>();

  write(bundles: unknown): void {
    const entries = entriesOf(bundles);
    runIn(undefined, () => {
      this.#removeAllBut(entries);
      for (const name of [...entries.keys()].sort(byWritingOrder)) {
        this.#holeFor(name).set(entries.get(name));
      }
    });
  }

  #removeAllBut(entries: Map<string, unknown>): void {
    for (const [name, hole] of this.#holes) {
      if (entries.has(name)) continue;
      this.#holes.delete(name);
      hole.revert();
      hole.end();
    }
  }

  #holeFor(name: string): ElementHole {
    const HoleClass = holeClassFor(name);
    const hole = this.#holes.get(name) ?? new HoleClass(this, this.element, name);
    this.#holes.set(name, hole);
    return hole;
  }
}
