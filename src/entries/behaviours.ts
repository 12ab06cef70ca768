// The full build's behaviours. Their contexts add what the layers above the core supply.

import {
  addCustomDirective,
  DirectiveContext as CoreContext,
} from '../lifecycle/context/directive-context.js';
import { ElementContext } from '../lifecycle/context/element-context.js';
import { Lifecycle as CoreLifecycle } from '../lifecycle/context/lifecycle.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { For as CoreFor } from '../reflect/for.js';
import { type SwapOptions, swapInto } from '../templates/swap.js';
import { htmlFor, type InnerHTMLTag } from '../views/inner-view.js';

/**
 * What a Lifecycle's `onConnected` is given.
 *
 * @example
 * const greet = ({ html, value }: LifecycleContext) => html`<b>Hello, ${value}</b>`.inner();
 */
class LifecycleContext extends ElementContext {
  /** `html`, with `.inner()` to render into the element. */
  get html(): InnerHTMLTag {
    return htmlFor(this.element, this.binding);
  }

  /** Loads a part of a page into the element. */
  get swap(): (options: SwapOptions) => Promise<void> {
    return (options) => swapInto(this.binding, options);
  }
}

/**
 * What a directive's `setup` is given: a Lifecycle's context, and the means to run expressions.
 *
 * @example
 * const log = ({ value, evaluate, effect }: DirectiveContext) => effect(() => console.log(evaluate(value)));
 */
class DirectiveContext extends CoreContext {
  /** `html`, with `.inner()` to render into the element. */
  get html(): InnerHTMLTag {
    return htmlFor(this.element, this.binding);
  }

  /** Loads a part of a page into the element. */
  get swap(): (options: SwapOptions) => Promise<void> {
    return (options) => swapInto(this.binding, options);
  }
}

export type { DirectiveContext, LifecycleContext };

/**
 * Attaches behaviour to every element that has an attribute, for as long as it is on the page.
 *
 * @example
 * new Lifecycle({ attr: 'add-one', onConnected({ element, signal }) {
 *   element.addEventListener('click', () => count.value++, { signal });
 * } });
 */
export class Lifecycle extends CoreLifecycle<LifecycleContext> {
  /** @internal */
  protected override contextFor(binding: Binding): LifecycleContext {
    return new LifecycleContext(binding);
  }
}

/**
 * Repeats the first child of every `[attr]` for each row of a list. In a row, each field
 * reflects by its name.
 *
 * @example
 * // <ul todo-list><li><b label="textContent"></b></li></ul>
 * new For({ listInstance: new List([{ label: 'Tea' }]), attr: 'todo-list' });
 */
export class For<Item> extends CoreFor<Item, LifecycleContext> {
  /** @internal */
  protected override contextFor(binding: Binding): LifecycleContext {
    return new LifecycleContext(binding);
  }
}

/**
 * Adds the directive `at-name`, with all that the built-in ones have.
 *
 * @example
 * directive('title', ({ value, evaluate, effect }) => {
 *   effect(() => { document.title = String(evaluate(value)); });
 * });
 */
export function directive(name: string, setup: (context: DirectiveContext) => unknown): void {
  addCustomDirective(name, setup, DirectiveContext);
}
