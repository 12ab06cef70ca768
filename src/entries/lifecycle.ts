import { followOtherLibraries } from '../interop/rewrites.js';
import { BindingContext, type ElementContext } from '../kernel/lifecycle/context.js';
import { registerOwned } from '../kernel/lifecycle/registry/other-trees.js';
import { attributeName } from '../kernel/lifecycle/registry/register.js';
import { missingPart, refuse } from '../kernel/queue/report.js';
import type { Owner } from '../kernel/signals/owner.js';
import type { SwapOptions } from '../services/includes/options.js';
import { swapInto } from '../services/includes/swap.js';
import { htmlFor, type InnerHTMLTag } from '../views/view.js';

/**
 * What a Lifecycle's `onConnected` is given.
 *
 * @example
 * const greet = ({ html, value }: LifecycleContext) => html`<b>Hello, ${value}</b>`.inner();
 */
export interface LifecycleContext extends ElementContext {
  /** `html`, with `.inner()` to render into the element. */
  readonly html: InnerHTMLTag;
  /** Loads a part of a page into the element. */
  readonly swap: (options: SwapOptions) => Promise<void>;
}

/**
 * What a Lifecycle is made from.
 *
 * @example
 * const options: LifecycleOptions = { attr: 'auto-focus', onConnected: ({ element }) => element.focus() };
 */
export interface LifecycleOptions<Context = LifecycleContext> {
  /** The attribute to look for. Without one, a name is made up: read it from `.attr`. */
  attr?: string;
  /** The element or shadow root within which it applies. By default, the whole page. */
  documentScope?: ParentNode;
  /** Runs once for each matching element, present or future. It may return a cleanup. */
  onConnected(context: Context): unknown;
}

/**
 * Attaches behaviour to every element that has an attribute, for as long as it is on the page.
 *
 * @example
 * new Lifecycle({ attr: 'add-one', onConnected({ element, signal }) {
 *   element.addEventListener('click', () => count.value++, { signal });
 * } });
 */
export class Lifecycle {
  /** The attribute that it looks for. */
  readonly attr: string;
  readonly #registration: Owner;

  constructor(options: LifecycleOptions) {
    if (typeof options?.onConnected !== 'function')
      refuse('A Lifecycle needs an onConnected function.');
    followOtherLibraries();
    this.attr = attributeName(options.attr);
    this.#registration = registerOwned({
      attr: this.attr,
      order: 'setup',
      documentScope: options.documentScope,
      connect: (binding) => options.onConnected(new ContextForLifecycle(binding)),
    });
  }

  /** Disconnects from all elements, and connects to no more. */
  disconnect(): void {
    this.#registration.end();
  }
}

/** @internal */
export class ContextForLifecycle extends BindingContext implements LifecycleContext {
  get html(): InnerHTMLTag {
    return HAS_VIEWS ? htmlFor(this.element, this.binding) : lacking('views');
  }

  get swap(): LifecycleContext['swap'] {
    return HAS_SWAP ? (options) => swapInto(this.binding, options) : lacking('swap');
  }
}

/** Stands for a member of a context whose part this script lacks. @internal */
export function lacking(part: string): () => never {
  return () => {
    throw missingPart(part);
  };
}
