import { toKebabCase } from '../dom/case.js';
import { writeSignal } from '../expression/scope.js';
import { whenParsed } from '../lifecycle/registry/readiness.js';
import { trigger } from '../signals/graph.js';
import { runIn } from '../signals/owner.js';
import { connectInstance } from './connection.js';
import { addFieldMembers, formCallbacks } from './forms.js';
import { Instance, instances } from './instance.js';
import type { Definition } from './options.js';
import { places } from './relatives.js';

type Callback = (instance: Instance, ...args: never[]) => void;
type Members = Record<string, unknown>;

/**
 * Starts or ends a component, by where its element is once the queue gets to it. So one that was
 * only moved goes on, and one that starts finds its children and its bound props.
 */
function followPlace(instance: Instance): void {
  const sync = (): void => {
    const { element, context } = instance;
    trigger(places);
    trigger(instance.place);
    if (!element.isConnected) {
      instance.context = undefined;
      context?.binding.end();
    } else if (!context) connectInstance(instance);
  };
  // The parser may have yet to reach the element's children, or the shadow root that it declares.
  whenParsed(() => runIn(undefined, sync));
}

/** What happens to a component when the browser calls its element. */
const callbacks: Record<string, Callback> = {
  connectedCallback: followPlace,
  disconnectedCallback: followPlace,
  adoptedCallback(instance) {
    instance.context?.tell('adopted');
  },
  attributeChangedCallback(instance, name: string, _old: unknown, text: string | null) {
    instance.takeAttribute(name, text);
  },
};

/** The custom element class for a definition. */
export function elementClassFor(definition: Definition): CustomElementConstructor {
  const { props = {}, formAssociated, base, extends: tag } = definition.options;
  const Base = (base ??
    (tag ? document.createElement(tag).constructor : HTMLElement)) as typeof HTMLElement &
    Partial<{ observedAttributes: string[] }>;

  class Component extends Base {
    constructor() {
      super();
      new Instance(this, definition);
      // A property that was set before the tag was defined would hide the prop.
      const members = this as unknown as Members;
      for (const name in definition.options.props) {
        if (!Object.hasOwn(this, name)) continue;
        const value = members[name];
        delete members[name];
        members[name] = value;
      }
    }
  }

  const observed = [...(Base.observedAttributes ?? []), ...Object.keys(props).map(toKebabCase)];
  // Defined and not assigned, as a base class may have only a getter.
  Object.defineProperty(Component, 'observedAttributes', { value: observed });
  if (formAssociated) {
    Object.defineProperty(Component, 'formAssociated', { value: true });
    addFieldMembers(Component.prototype);
  }
  for (const [name, callback] of Object.entries<Callback>({ ...callbacks, ...formCallbacks })) {
    const inherited = (Base.prototype as unknown as Record<string, CallableFunction>)[name];
    (Component.prototype as unknown as Members)[name] = function (this: Node, ...args: never[]) {
      // The browser may call in the middle of an effect, which must not own or track this.
      runIn(undefined, () => {
        if (inherited) Reflect.apply(inherited, this, args);
        callback(instances.get(this)!, ...args);
      });
    };
  }
  addProperties(Component.prototype, definition);
  return Component;
}

/** Ties a property to each prop. */
export function addProperties(prototype: HTMLElement, { options }: Definition): void {
  for (const name in { ...options.props, ...options.computed }) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Node) {
        return instances.get(this)?.signals[name]?.value;
      },
      set(this: Node, value: unknown) {
        writeSignal(instances.get(this)?.signals[name], value);
      },
    });
  }
}
