import { writeSignal } from '../expression/scope.js';
import { bindField } from '../fields/two-way.js';
import { enqueue } from '../queue/jobs.js';
import { refuse } from '../queue/report.js';
import { runFor } from '../signals/cleanup.js';
import { type Owner, onEnd, runIn } from '../signals/owner.js';
import { unwrap } from '../signals/readable.js';
import { Signal } from '../signals/signal.js';
import type { Hole } from './hole.js';
import { ListenerHole } from './listener-hole.js';
import { ElementHole, PropertyHole, TargetHole, ToggleHole } from './target-hole.js';

/** A kind of hole that a tag can have. */
export type ElementHoleClass = new (parent: Owner, element: Element, name: string) => Hole;

/** The name of a hole that stands alone in a tag. */
export const SPREAD = '...';

/** A field's value must follow its `type`, `max` and options, and a ref must find all done. */
export function comesLast(name: string): number {
  return +/^(\.?value|model|ref)$/.test(name);
}

/** The kind of hole that a name in a tag asks for. */
export function holeClassFor(name: string): ElementHoleClass {
  if (name === SPREAD) return SpreadHole;
  if (name === 'ref') return RefHole;
  if (name === 'model') return ModelHole;
  if (/^(@|on)/i.test(name)) return ListenerHole;
  return name[0] === '.' ? PropertyHole : name[0] === '?' ? ToggleHole : TargetHole;
}

/** A hole whose value is used as it is, for as long as the hole has it. */
abstract class UseHole extends ElementHole {
  protected override isLive(value: unknown): boolean {
    return !!value;
  }

  protected write(): void {}
}

/** `ref=${…}`: hands the element to a `Let` at once, or to a function after the render. */
class RefHole extends UseHole {
  #hasFunction = false;

  /** A view that renders again brings a new function for the same purpose. */
  override set(value: unknown): void {
    const hadFunction = this.#hasFunction;
    this.#hasFunction = typeof value === 'function';
    if (!hadFunction || !this.#hasFunction) super.set(value);
  }

  protected override follow(ref: unknown, owner: Owner): void {
    const { element } = this;
    if (typeof ref === 'function') {
      enqueue(() => owner.ended || runFor(owner, () => ref(element)));
    } else if (writeSignal(ref, element)) {
      onEnd(() => unwrap(ref) === element && writeSignal(ref, undefined), owner);
    } else refuse('A ref takes a Let or a function.');
  }
}

/** `model=${…}`: keeps a field and a `Let`, or a field of a reactive object, equal both ways. */
class ModelHole extends UseHole {
  protected override follow(state: unknown, owner: Owner): void {
    const [holder, key] = state instanceof Signal ? [state, 'value'] : (state as [never, string]);
    if (typeof holder !== 'object') refuse('Write model=${aLet}, or model=${[object, "field"]}.');
    bindField(owner, this.element, {
      read: () => Reflect.get(holder, key),
      write: (value) => writeSignal(state, value) || Reflect.set(holder, key, value),
    });
  }
}

/** `<p ${bundle}>`: a hole for each entry of an object, or of several. */
export class SpreadHole extends ElementHole {
  readonly #holes = new Map<string, Hole>();

  protected write(bundles: unknown): void {
    const entries = new Map<string, unknown>();
    for (const bundle of [bundles].flat(Infinity)) {
      if (bundle && typeof bundle !== 'object') {
        refuse('A hole alone in a tag takes an object, such as { title: "Hi" }.');
      }
      for (const [name, value] of Object.entries(bundle || {})) entries.set(name, value);
    }
    runIn(undefined, () => this.#spread(entries));
  }

  #spread(entries: Map<string, unknown>): void {
    const holes = this.#holes;
    for (const [name, hole] of holes) {
      if (entries.has(name)) continue;
      holes.delete(name);
      hole.revert();
      hole.end();
    }
    for (const name of [...entries.keys()].sort(
      (one, other) => comesLast(one) - comesLast(other),
    )) {
      if (!holes.has(name)) holes.set(name, new (holeClassFor(name))(this, this.element, name));
      holes.get(name)!.set(entries.get(name));
    }
  }
}
