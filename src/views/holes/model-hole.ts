import { writeSignal } from '../../kernel/expression/scope.js';
import { refuse } from '../../kernel/queue/report.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { Readable } from '../../kernel/signals/readable.js';
import { bindField } from '../../page/fields/two-way.js';
import { ElementHole } from './hole.js';

/** Keeps a field and a `Let`, or a field of a reactive object, equal both ways. */
export class ModelHole extends ElementHole {
  override isLive(value: unknown): boolean {
    return Boolean(value);
  }

  protected override follow(state: unknown, owner: Owner): void {
    const [holder, key] = placeOf(state);
    bindField(owner, this.element, {
      read: () => Reflect.get(holder, key),
      write: (value) => writeSignal(state, value) || Reflect.set(holder, key, value),
    });
  }

  /** Only an empty value comes here, and that binds nothing. */
  write(): void {}
}

function placeOf(state: unknown): [holder: object, key: PropertyKey] {
  if (state instanceof Readable) return [state, 'value'];
  if (Array.isArray(state) && typeof state[0] === 'object') return [state[0], state[1]];
  refuse('Write model=${aLet}, or model=${[object, "field"]}.');
}
