import { toKebabCase } from '../../../kernel/dom/case.js';
import { observe } from '../../../kernel/lifecycle/registry/other-trees.js';
import { refuse } from '../../../kernel/queue/report.js';
import { Cell } from '../../../kernel/signals/cell.js';
import { copyOf } from '../../../kernel/signals/copy.js';
import { Source } from '../../../kernel/signals/graph.js';
import { runIn, untrack } from '../../../kernel/signals/owner.js';
import { reactive } from '../../../kernel/signals/reactive.js';
import type { Signal } from '../../../kernel/signals/signal.js';
import { Derived } from '../../../services/named-signals/derived.js';
import { attributeText, Prop } from '../props/prop.js';
import { propOptionsOf } from '../props/prop-options.js';
import type { Definition } from './definition.js';
import type { Hooks } from './hooks.js';

/** The instance behind each component's element. */
export const instances: WeakMap<Node, Instance> = /* @__PURE__ */ new WeakMap();

/** Tells that some component has come, gone or moved. */
export const places: Source = /* @__PURE__ */ new Source();

/** The instance of an element that is known to be a component's. */
export function instanceOf(element: Element): Instance {
  return instances.get(element) ?? refuse(`<${element.localName}> is not set up yet.`);
}

/** What a component keeps for as long as its element exists, on the page or off it. */
export class Instance {
  readonly element: HTMLElement;
  readonly definition: Definition;
  /** While the element is on the page. */
  hooks?: Hooks;
  /** Tells that the element is in another place. */
  readonly place = new Source();
  /** Whether a form control is disabled, by its attribute or by a fieldset. */
  readonly disabled = new Cell(false);
  readonly #signals: Record<string, Signal<unknown>> = {};
  #state: object = {};
  /** The options that the props and the state were made from. */
  #options?: Definition['options'];
  #root?: HTMLElement | ShadowRoot;
  #internals?: ElementInternals;
  /** The `value` and the `checked` that the form was last told of. */
  #submitted: unknown[] = [];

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
    this.#internals ??= this.element.attachInternals();
    return this.#internals;
  }

  /** Where the view goes: the shadow root, which the server may have declared, or the element. */
  get root(): HTMLElement | ShadowRoot {
    this.#root ??= this.#openRoot();
    return this.#root;
  }

  /** Hands an attribute's text to its prop, if it has one. */
  takeAttribute(attribute: string, text: string | null): void {
    for (const [name, prop] of this.props) {
      if (toKebabCase(name) === attribute) prop.takeAttribute(text);
    }
  }

  /** Tells a form control's form what it submits. */
  tellForm(): void {
    const { value, checked } = this.signals;
    this.#submitted = [value?.value, checked?.value];
    writeFormValue(this.internals, this.signals);
  }

  /** Leaves the form alone for a write to some other prop, as the component may tell it more. */
  #afterPropWrite(): void {
    const { value, checked } = this.#signals;
    const now = [value?.value, checked?.value];
    if (now.every((fact, at) => Object.is(fact, this.#submitted[at]))) return;
    this.tellForm();
  }

  /** Makes the props and the state. After a hot replacement, those that exist keep their values. */
  #followOptions(): void {
    const { options } = this.definition;
    if (this.#options === options) return;
    this.#options = options;
    const kept = this.#state;
    this.#state = copyOf(options.state ?? {}, { asDeclared: true });
    if (DEV) Object.defineProperties(this.#state, dataFieldsOf(kept));
    runIn(undefined, () => this.#makeSignals(options));
  }

  #makeSignals({ props = {}, computed = {}, formAssociated }: Definition['options']): void {
    const { element } = this;
    const signals = this.#signals;
    for (const [name, given] of Object.entries(props)) {
      const known = signals[name];
      const options = propOptionsOf(given);
      const prop = known instanceof Prop ? known : new Prop(element, name, options);
      prop.options = options;
      // At once, since the very handler that writes a prop may go on to submit the form.
      if (formAssociated) prop.afterWrite = () => untrack(() => this.#afterPropWrite());
      signals[name] = prop;
    }
    for (const [name, compute] of Object.entries(computed)) {
      signals[name] = new Derived(() => compute(signals, element));
    }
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

/** The state that the browser keeps for Back while a control is checked. */
export const CHECKED = 'checked';

/**
 * Tells the form what a control submits: its `value` prop, or with a `checked` prop what a checkbox
 * would. A control with neither calls `setFormValue` itself.
 */
function writeFormValue(
  internals: ElementInternals,
  { value, checked }: Partial<Record<string, Signal<unknown>>>,
): void {
  if (checked) {
    const entry = checked.value ? (entryFor(value?.value) ?? 'on') : null;
    internals.setFormValue(entry, checked.value ? CHECKED : 'unchecked');
  } else if (value) {
    internals.setFormValue(entryFor(value.value));
  }
}

function entryFor(value: unknown): File | FormData | string | null {
  if (value instanceof File || value instanceof FormData) return value;
  return value === true ? 'on' : attributeText(value);
}
