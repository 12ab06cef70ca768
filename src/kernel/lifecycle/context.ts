import { abortSignal, onEnd } from '../signals/owner.js';
import { runFor } from '../signals/run.js';
import { provideAt } from './names/provide.js';
import { type AttributeChange, watchAttributes } from './observer/attribute-changes.js';
import { watchViewport } from './observer/viewport.js';
import type { Binding } from './registry/binding.js';
import { reportLaterCopy } from './registry/directive.js';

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
export interface ElementContext<E extends Element = HTMLElement> {
  /** The element that has the attribute. */
  readonly element: E;
  /** The attribute's value. */
  readonly value: string;
  /** `false` once the element or the attribute has been removed. Read it from the context, late. */
  readonly isConnected: boolean;
  /** Aborts on disconnect. */
  readonly signal: AbortSignal;
  /** Calls back on disconnect. */
  readonly onDisconnected: (callback: () => unknown) => void;
  /** Calls back for each change to any attribute of the element. */
  readonly onAttributeChanged: (callback: (change: AttributeChange) => unknown) => void;
  /** Calls back each time that the element comes into view. */
  readonly onViewPort: (callback: (context: ViewPortContext) => unknown) => void;
  /** Gives variables to the expressions on and below the element. Returns their reactive object. */
  readonly provide: <T extends object>(names: T) => T;
}

/** What a page's own code sees of a binding. Each member is made when it is read. */
export class BindingContext<E extends Element = HTMLElement> implements ElementContext<E> {
  /** @internal */
  readonly binding: Binding;
  #signal?: AbortSignal;

  /** @internal */
  constructor(binding: Binding) {
    this.binding = binding;
  }

  get element(): E {
    return this.binding.element as E;
  }

  get value(): string {
    return this.binding.value;
  }

  get isConnected(): boolean {
    return !this.binding.ended;
  }

  get signal(): AbortSignal {
    this.#signal ??= abortSignal(this.binding);
    return this.#signal;
  }

  get onDisconnected(): ElementContext['onDisconnected'] {
    return (callback) => {
      onEnd(callback, this.binding);
    };
  }

  get onAttributeChanged(): ElementContext['onAttributeChanged'] {
    const { binding } = this;
    return (callback) =>
      watchAttributes(binding.element, binding, (change) =>
        runFor(binding, () => callback(change)),
      );
  }

  get onViewPort(): ElementContext['onViewPort'] {
    return (callback) => onViewPort(this.binding, callback);
  }

  get provide(): ElementContext['provide'] {
    return (names) => {
      reportLaterCopy();
      return provideAt(this.binding, names);
    };
  }
}

function onViewPort(binding: Binding, callback: (context: ViewPortContext) => unknown): void {
  const exits: (() => unknown)[] = [];
  const context: ViewPortContext = {
    onExitViewPort(exit) {
      exits.push(exit);
    },
    unobserveElement: () => watching.end(),
  };
  const watching = watchViewport(binding.element, binding, (isInView) => {
    if (isInView) runFor(binding, () => callback(context));
    else for (const exit of exits.splice(0)) runFor(binding, exit);
  });
}
