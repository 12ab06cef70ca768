import { writeSignal } from '../../kernel/expression/scope.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { type Owner, onEnd, untrack } from '../../kernel/signals/owner.js';
import { unwrap } from '../../kernel/signals/readable.js';
import { runFor } from '../../kernel/signals/run.js';
import { ElementHole } from './hole.js';

/** Hands the element to a `Let` at once, or to a function after the render. */
export class RefHole extends ElementHole {
  #hasFunction = false;

  /** A view that renders again brings a new function for the same purpose. */
  override set(value: unknown): void {
    const hadFunction = this.#hasFunction;
    this.#hasFunction = typeof value === 'function';
    if (!hadFunction || !this.#hasFunction) super.set(value);
  }

  /** An element that had the same `Let` in the meantime has left it empty. */
  protected override needsRewrite(ref: unknown): boolean {
    return untrack(() => unwrap(ref)) === undefined;
  }

  override isLive(value: unknown): boolean {
    return Boolean(value);
  }

  protected override follow(ref: unknown, owner: Owner): void {
    const { element } = this;
    if (typeof ref === 'function') {
      enqueue(() => {
        if (!owner.ended) runFor(owner, () => ref(element));
      });
      return;
    }
    if (!writeSignal(ref, element)) refuse('A ref takes a Let or a function.');
    onEnd(() => {
      if (unwrap(ref) === element) writeSignal(ref, undefined);
    }, owner);
  }

  /** Only an empty value comes here, and that asks for nothing. */
  write(): void {}
}
