import { toKebabCase } from '../../kernel/dom/case.js';
import { attributeName } from '../../kernel/lifecycle/registry/register.js';
import { isPromise } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { Owner, runIn } from '../../kernel/signals/owner.js';
import { unwrap } from '../../kernel/signals/readable.js';
import type { Signal } from '../../kernel/signals/signal.js';
import type { Child } from '../attributes.js';
import { fill } from '../elements/build.js';
import { Mount } from '../render.js';
import { templateOf } from '../template/template.js';
import { View } from '../view.js';
import { ComponentContext, type ComponentElement } from './context/component-context.js';
import { defineComponent } from './define.js';
import type { Hooks } from './element/hooks.js';
import { instanceOf } from './element/instance.js';
import type { ComponentOptions, Declaration, Declarations, Inferred } from './options.js';
import { attributeText } from './props/prop.js';
import type { PropValues } from './props/prop-options.js';

/**
 * What to make an instance with.
 *
 * @example
 * card.element({ props: { name: 'Kim' }, slots: { default: 'Hello', footer: tags.a('More') } });
 */
export interface InstanceOptions<Values> {
  props?: { [Name in keyof Values]?: Values[Name] | Signal<Values[Name]> };
  /** Content by the name of its slot. That of the slot with no name is `default`. */
  slots?: Record<string, Child>;
}

/**
 * Defines a custom element.
 *
 * @example
 * new WebComponent({
 *   tagName: 'x-counter',
 *   props: { count: 0 },
 *   onConnected: ({ props }) => html`<button @click=${() => props.count.value++}>${props.count}</button>`,
 * });
 */
export class WebComponent<Props = object, Computed = object, State = object> {
  /** The name of its tag. */
  readonly tagName: string;
  readonly #extends?: string;

  constructor(options: ComponentOptions<Props, Computed, State> = {}) {
    const tagName = options.tagName ?? attributeName();
    this.tagName = tagName;
    this.#extends = options.extends;
    const untyped = options as ComponentOptions;
    defineComponent({ tagName, options: untyped, Mount, start: (hooks) => start(untyped, hooks) });
  }

  /** Defines several components by their tag names, each from its options or only its `onConnected`. */
  static define<Props, Computed, State>(
    components: Declarations<Props, Computed, State>,
  ): {
    [Name in keyof Props]: WebComponent<
      Inferred<Props, Name>,
      Inferred<Computed, Name>,
      Inferred<State, Name>
    >;
  };
  static define<Name extends string>(
    components: Record<Name, Declaration>,
  ): Record<Name, WebComponent>;
  static define(components: Record<string, Declaration>): Record<string, WebComponent> {
    const defined = Object.entries(components).map(([tagName, given]) => {
      const options = typeof given === 'function' ? { onConnected: given } : given;
      return [tagName, new WebComponent({ ...options, tagName })];
    });
    return Object.fromEntries(defined);
  }

  /** Makes an instance. A prop that is given a signal follows it. */
  element({
    props,
    slots,
  }: InstanceOptions<PropValues<Props>> = {}): ComponentElement<Props, Computed> {
    const properties = Object.entries(props ?? {}).map(([name, value]) => [`.${name}`, value]);
    return this.#build(document, properties, slots) as ComponentElement<Props, Computed>;
  }

  /** The HTML of an instance, with its props as attributes. Text in them and in slots is escaped. */
  string({ props, slots }: InstanceOptions<PropValues<Props>> = {}): string {
    // In a template's document nothing is upgraded.
    const { ownerDocument } = document.createElement('template').content;
    const owner = new Owner(undefined);
    const { outerHTML } = runIn(owner, () => {
      const attributes = Object.entries(props ?? {}).map(([name, given]) => {
        const value = unwrap(given);
        return [toKebabCase(name), value === false ? 'false' : attributeText(value)];
      });
      return this.#build(ownerDocument, attributes, slots);
    });
    owner.end();
    return outerHTML;
  }

  #build(page: Document, entries: unknown[][], slots: Record<string, Child> = {}): HTMLElement {
    const is = this.#extends && this.tagName;
    const element = page.createElement(this.#extends ?? this.tagName, { is });
    const children = Object.entries(slots).map(([slot, content]) => inSlot(slot, content, page));
    return fill(element, { is, ...Object.fromEntries(entries) }, children);
  }
}

/** Only an element can name its slot, so any other content gets a `<span>`. */
function inSlot(slot: string, content: Child, page: Document): Child {
  if (slot === 'default') return content;
  const isOneElement = content instanceof Element;
  const element = isOneElement ? content : fill(page.createElement('span'), null, [content]);
  element.setAttribute('slot', slot);
  return element;
}

/** Gives what `onConnected` gives, or else the template. */
function start({ onConnected, template }: ComponentOptions, hooks: Hooks): unknown {
  const result = onConnected?.(new ComponentContext(instanceOf(hooks.binding.element), hooks));
  const orTemplate = (view: unknown): unknown =>
    view === undefined && template ? viewOfTemplate(template) : view;
  return isPromise(result) ? result.then(orTemplate) : orTemplate(result);
}

function viewOfTemplate(template: HTMLTemplateElement | string): View {
  const element = typeof template === 'string' ? document.querySelector(template) : template;
  if (element?.localName !== 'template') {
    refuse(`${template} is no <template>. Check the selector.`);
  }
  return new View(templateOf(element as HTMLTemplateElement), []);
}
