import { toKebabCase } from '../dom/case.js';
import { observe } from '../lifecycle/registry/other-trees.js';
import { Derived } from '../reflect/derived.js';
import { Cell } from '../signals/cell.js';
import { Source } from '../signals/graph.js';
import { runIn } from '../signals/owner.js';
import { reactive } from '../signals/reactive.js';
import type { Signal } from '../signals/signal.js';
import { copyOf } from '../views/plain.js';
import type { ComponentContext } from './context.js';
import type { ComponentOptions, Definition } from './options.js';
import { Prop } from './prop.js';
import { propOptionsOf } from './prop-options.js';

/** The instance behind each component's element. */
export const instances: WeakMap<Node, Instance> = /* @__PURE__ */ new WeakMap();

/** What a component keeps for as long as its element exists, on the page or off it. */
export class Instance {
  readonly element: HTMLElement;
  readonly definition: Definition;
  /** While the element is on the page. Its binding owns what the component has made there. */
  context?: ComponentContext;
  /** Tells that the element is in another place. */
  readonly place = new Source();
  /** Whether a form control is disabled, by its attribute or by a fieldset. */
  readonly disabled = new Cell(false);
  readonly #signals: Record<string, Signal<unknown>> = {};
  #state: object = {};
  /** The options that the props and the state were made from. */
  #options?: ComponentOptions;
  #root?: HTMLElement | ShadowRoot;
  #internals?: ElementInternals;

  constructor(element: HTMLElement, definition: Definition) {
    this.element = element;
    this.definition = definition;
    instances.set(element, this);
  }

  /** The props and the computed ones. They are made late, as a default may look at the element. */
  get signals(): Record<string, Signal<unknown>> {
    this.#followOptions();
    return this.#signals;
  }

  /** The props that can be written, by name. */
  get props(): [string, Prop][] {
    return Object.entries(this.signals).filter(
      (entry): entry is [string, Prop] => entry[1] instanceof Prop,
    );
  }

  get state(): object {
    this.#followOptions();
    return reactive(this.#state);
  }

  get internals(): ElementInternals {
    return (this.#internals ??= this.element.attachInternals());
  }

  /** Where the view goes: the shadow root, which the server may have declared, or the element. */
  get root(): HTMLElement | ShadowRoot {
    return (this.#root ??= this.#openRoot());
  }

  /** Hands an attribute's text to its prop, if it has one. */
  takeAttribute(attribute: string, text: string | null): void {
    for (const [name, prop] of this.props) {
      if (toKebabCase(name) === attribute) prop.takeAttribute(text);
    }
  }

  /** Makes the props and the state. After a hot replacement, those that exist keep their values. */
  #followOptions(): void {
    const { element } = this;
    const { options } = this.definition;
    if (this.#options === options) return;
    this.#options = options;
    const kept = DEV && this.#state;
    this.#state = copyOf(options.state ?? {});
    if (DEV) Object.defineProperties(this.#state, dataFieldsOf(kept as object));
    const signals = this.#signals;
    runIn(undefined, () => {
      for (const [name, given] of Object.entries(options.props ?? {})) {
        const known = DEV && signals[name];
        if (known instanceof Prop) known.options = propOptionsOf(given);
        else signals[name] = new Prop(element, name, propOptionsOf(given));
      }
      for (const [name, compute] of Object.entries(options.computed ?? {})) {
        signals[name] = new Derived(() => compute(signals, element));
      }
    });
  }

  #openRoot(): HTMLElement | ShadowRoot {
    const { element } = this;
    const { options } = this.definition;
    const { shadow = !options.extends } = options;
    if (element.shadowRoot) observe(element.shadowRoot);
    if (!shadow) return element;
    const init: ShadowRootInit = {
      mode: shadow === 'closed' ? shadow : 'open',
      ...(typeof shadow === 'object' && shadow),
    };
    const declared = init.mode === 'closed' && !options.extends && this.internals.shadowRoot;
    const root = element.shadowRoot ?? (declared || element.attachShadow(init));
    observe(root);
    return root;
  }
}

/** A hot replacement keeps the state's data, and takes the new getters and methods. */
function dataFieldsOf(state: object): PropertyDescriptorMap {
  const fields = Object.entries(Object.getOwnPropertyDescriptors(state));
  return Object.fromEntries(
    fields.filter(([, field]) => 'value' in field && typeof field.value !== 'function'),
  );
}
