import { isPromise } from '../../queue/jobs.js';
import { keepCleanup } from '../../signals/effect.js';
import { abortSignal, type Owner, onEnd, runIn } from '../../signals/owner.js';
import { awaitFor } from '../../signals/run.js';
import { provideAt } from '../names/provide.js';
import { type AttributeChange, watchAttributes } from '../observer/attribute-changes.js';
import { watchViewport } from '../observer/viewport.js';
import type { Binding } from '../registry/binding.js';

/**
 * What `onViewPort` gives its callback each time that the element comes into view.
 *
 * @example
 * onViewPort(({ onExitViewPort }) => { video.play(); onExitViewPort(() => video.pause()); });
 */
export interface ViewPortContext {
  /** Calls back when the element leaves the view again. */
  onExitViewPort(callback: () => unknown): void;
  /** Stops watching. */
  unobserveElement(): void;
}

/**
 * What `onConnected` is given. Its members can be destructured, and cost nothing until they are.
 *
 * @example
 * onConnected({ element, signal }) { element.addEventListener('click', track, { signal }); }
 */
export class ElementContext<E extends Element = HTMLElement> {
  /** @internal */
  readonly binding: Binding;
  #signal?: AbortSignal;

  /** @internal */
  constructor(binding: Binding) {
    this.binding = binding;
  }

  /** The element that has the attribute. */
  get element(): E {
    return this.binding.element as E;
  }

  /** The attribute's value. */
  get value(): string {
    const { element, match } = this.binding;
    return element.getAttribute(match.behaviour.attr) ?? match.value;
  }

  /** `false` once the element or the attribute has been removed. Read it from the context, late. */
  get isConnected(): boolean {
    return !this.binding.ended;
  }

  /** Aborts on disconnect. */
  get signal(): AbortSignal {
    return (this.#signal ??= abortSignal(this.binding));
  }

  /** Calls back on disconnect. */
  get onDisconnected(): (callback: () => unknown) => void {
    return (callback) => void onEnd(callback, this.binding);
  }

  /** Calls back for each change to any attribute of the element. */
  get onAttributeChanged(): (callback: (change: AttributeChange) => unknown) => void {
    const { binding } = this;
    return (callback) =>
      watchAttributes(binding.element, binding, (change) =>
        runFor(binding, () => callback(change)),
      );
  }

  /** Calls back each time that the element comes into view. */
  get onViewPort(): (callback: (context: ViewPortContext) => unknown) => void {
    const { binding } = this;
    return (callback) => {
      const exits: (() => unknown)[] = [];
      const context: ViewPortContext = {
        onExitViewPort: (exit) => void exits.push(exit),
        unobserveElement: () => watching.end(),
      };
      const watching = watchViewport(binding.element, binding, (isInView) => {
        for (const next of isInView ? [() => callback(context)] : exits.splice(0))
          runFor(binding, next);
      });
    };
  }

  /** Gives names to the expressions on and below the element. Returns their reactive object. */
  get provide(): <T extends object>(names: T) => T {
    return (names) => provideAt(this.binding, names);
  }
}

/** Runs a user's callback for an owner. It may be async, and may return a cleanup. */
export function runFor(owner: Owner, callback: () => unknown): void {
  const result = runIn(owner, callback);
  if (!isPromise(result)) keepCleanup(result, owner);
  else awaitFor(owner, result, (value) => keepCleanup(value, owner));
}
