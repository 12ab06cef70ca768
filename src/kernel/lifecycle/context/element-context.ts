import { abortSignal, onEnd } from '../../signals/owner.js';
import { runFor } from '../../signals/run.js';
import { provideAt } from '../names/provide.js';
import { type AttributeChange, watchAttributes } from '../observer/attribute-changes.js';
import { watchViewport } from '../observer/viewport.js';
import type { Binding } from '../registry/binding.js';
import { reportLaterCopy } from '../registry/directive.js';
import { addContextMembers } from './members.js';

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

const signals = new WeakMap<Binding, AbortSignal>();

/** The members of an `ElementContext` that a binding does not have by itself. */
export const ELEMENT_MEMBERS = {
  isConnected: (binding: Binding): boolean => !binding.ended,
  signal(binding: Binding): AbortSignal {
    const signal = signals.get(binding) ?? abortSignal(binding);
    signals.set(binding, signal);
    return signal;
  },
  onDisconnected:
    (binding: Binding): ElementContext['onDisconnected'] =>
    (callback) => {
      onEnd(callback, binding);
    },
  onAttributeChanged:
    (binding: Binding): ElementContext['onAttributeChanged'] =>
    (callback) =>
      watchAttributes(binding.element, binding, (change) =>
        runFor(binding, () => callback(change)),
      ),
  onViewPort:
    (binding: Binding): ElementContext['onViewPort'] =>
    (callback) =>
      onViewPort(binding, callback),
  provide:
    (binding: Binding): ElementContext['provide'] =>
    (names) => {
      reportLaterCopy();
      return provideAt(binding, names);
    },
};

/** Makes every binding an `ElementContext`. */
export function installElementContext(): void {
  addContextMembers(ELEMENT_MEMBERS);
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
