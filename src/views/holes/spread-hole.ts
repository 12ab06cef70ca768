import { isPromise } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { isPlain } from '../../kernel/signals/copy.js';
import { runIn } from '../../kernel/signals/owner.js';
import { plainOf } from '../../kernel/signals/reactive.js';
import { ElementHole, type ElementHoleClass } from './hole.js';
import { currentValue } from './hole-text.js';
import { ListenerHole, OnHole } from './listener-hole.js';
import { ModelHole } from './model-hole.js';
import { RefHole } from './ref-hole.js';
import { TargetHole } from './target-hole.js';

type Entry = [name: string, value: unknown];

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
  /** Most tags have so few that a search is quicker than a map. */
  #holes: ElementHole[] = [];

  /** Most bundles are written out in place, and have nothing for an effect to follow. */
  override isLive(value: unknown): boolean {
    return super.isLive(value) && !isFixed(value);
  }

  write(bundles: unknown): void {
    const entries = entriesOf(bundles);
    if (entries.length > 1) entries.sort(([one], [other]) => byWritingOrder(one, other));
    runIn(undefined, () => {
      this.#removeAllBut(entries);
      this.#holes = entries.map(([name, value]) => this.#setHole(name, value));
    });
  }

  #removeAllBut(entries: Entry[]): void {
    for (const hole of this.#holes) {
      if (entries.some(([name]) => name === hole.name)) continue;
      hole.revert();
      hole.end();
    }
  }

  #setHole(name: string, value: unknown): ElementHole {
    const hole =
      this.#holes.find((known) => known.name === name) ??
      new (holeClassFor(name))(this, this.element, name);
    hole.set(value);
    return hole;
  }
}

/** Whether a value is an object that is not reactive, has no getter, and gives nothing later. */
function isFixed(value: unknown): boolean {
  if (!isPlain(value) || plainOf(value) !== value || Array.isArray(value)) return false;
  if (isPromise(value) || Symbol.asyncIterator in value) return false;
  return Object.keys(value).every((name) => !Object.getOwnPropertyDescriptor(value, name)?.get);
}

/** What several bundles give for these adds up. For any other name the last one wins. */
const ADDED_UP = new Set(['class', 'style']);

/** The entries of one bundle of attributes, or of an array of them. Classes and styles add up. */
function entriesOf(bundles: unknown): Entry[] {
  if (isPlain(bundles) && !Array.isArray(bundles)) return Object.entries(bundles);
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
  return [...given].map(([name, values]) => [name, merge(name, values)]);
}

function merge(name: string, values: unknown[]): unknown {
  if (values.length === 1 || !ADDED_UP.has(name)) return values.at(-1);
  return () => values.map(currentValue);
}
