// The module's ways to attach behaviour. They work with no `start()`, so each installs the members
// of its context by itself. A classic script gets those from the table of parts.
import {
  type ExpressionContext,
  install as installExpressions,
} from '../kernel/lifecycle/context/directive-context.js';
import type { ElementContext } from '../kernel/lifecycle/context/element-context.js';
import {
  Lifecycle as BareLifecycle,
  type LifecycleOptions,
} from '../kernel/lifecycle/context/lifecycle.js';
import type { DirectiveOptions } from '../kernel/lifecycle/registry/directive.js';
import {
  builtin as addBuiltin,
  directive as addDirective,
} from '../kernel/lifecycle/registry/own-additions.js';
import { installParts } from '../kernel/lifecycle/registry/start.js';
import type { SwapOptions } from '../services/includes/options.js';
import { install as installSwap } from '../services/includes/swap-member.js';
import { install as installHTML } from '../views/html-member.js';
import type { InnerHTMLTag } from '../views/inner-view.js';
import { For as BareFor, type ForOptions } from './for.js';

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
 * What a directive or a `$name` is given: a Lifecycle's context, and the means to run expressions.
 *
 * @example
 * const log = ({ value, evaluate, effect }: DirectiveContext) => effect(() => console.log(evaluate(value)));
 */
export interface DirectiveContext<Parsed = unknown>
  extends LifecycleContext,
    ExpressionContext<Parsed> {}

/**
 * Attaches behaviour to every element that has an attribute, for as long as it is on the page.
 *
 * @example
 * new Lifecycle({ attr: 'add-one', onConnected({ element, signal }) {
 *   element.addEventListener('click', () => count.value++, { signal });
 * } });
 */
export class Lifecycle extends BareLifecycle<LifecycleContext> {
  constructor(options: LifecycleOptions<LifecycleContext>) {
    installParts([installHTML, installSwap]);
    super(options);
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
export class For<Item> extends BareFor<Item, LifecycleContext> {
  constructor(options: ForOptions<Item, LifecycleContext>) {
    installParts([installHTML, installSwap]);
    super(options);
  }
}

/**
 * Adds the directive `at-name`, from a function that connects it or from options.
 *
 * @example
 * directive('title', ({ value, evaluate, effect }) => {
 *   effect(() => { document.title = String(evaluate(value)); });
 * });
 */
export function directive<Parsed>(
  name: string,
  definition:
    | DirectiveOptions<Parsed, DirectiveContext<Parsed>>
    | ((context: DirectiveContext) => unknown),
): void {
  installParts([installHTML, installSwap, installExpressions]);
  // With those installed, a binding has every member of a DirectiveContext.
  addDirective(name, definition as never);
}

/**
 * Adds a name that every expression has. `make` gives its value each time that it is read.
 *
 * @example
 * builtin('$tag', ({ element }) => element.localName); // <b at-text="$tag"></b>
 */
export function builtin(name: string, make: (context: DirectiveContext) => unknown): void {
  installParts([installHTML, installSwap, installExpressions]);
  addBuiltin(name, make as never);
}
