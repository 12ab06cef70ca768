import { refuse } from '../../queue/report.js';
import type { Owner } from '../../signals/owner.js';
import { attributeName } from '../registry/register.js';
import { registerOwned } from '../registry/register-owned.js';
import { type ElementContext, installElementContext } from './element-context.js';

/**
 * What a Lifecycle is made from.
 *
 * @example
 * const options: LifecycleOptions = { attr: 'auto-focus', onConnected: ({ element }) => element.focus() };
 */
export interface LifecycleOptions<Context = ElementContext> {
  /** The attribute to look for. Without one, a name is made up: read it from `.attr`. */
  attr?: string;
  /** The element or shadow root within which it applies. By default, the whole page. */
  documentScope?: ParentNode;
  /** Runs once for each matching element, present or future. It may return a cleanup. */
  onConnected(context: Context): unknown;
}

/** Attaches behaviour to every element that has an attribute, for as long as it is on the page. */
export class Lifecycle<Context = ElementContext> {
  /** The attribute that it looks for. */
  readonly attr: string;
  readonly #registration: Owner;

  constructor(options: LifecycleOptions<Context>) {
    if (typeof options?.onConnected !== 'function')
      refuse('A Lifecycle needs an onConnected function.');
    installElementContext();
    this.attr = attributeName(options.attr);
    this.#registration = registerOwned({
      attr: this.attr,
      order: 'setup',
      documentScope: options.documentScope,
      connect: (binding) => options.onConnected(binding as Context),
    });
  }

  /** Disconnects from all elements, and connects to no more. */
  disconnect(): void {
    this.#registration.end();
  }
}
