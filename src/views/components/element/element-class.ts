import { toKebabCase } from '../../../kernel/dom/case.js';
import { whenParsed } from '../../../kernel/lifecycle/registry/readiness.js';
import { trigger } from '../../../kernel/signals/graph.js';
import { runIn } from '../../../kernel/signals/owner.js';
import { connectInstance } from './connection.js';
import type { Definition } from './definition.js';
import { addFieldMembers, formCallbacks } from './form-control.js';
import { Instance, instanceOf, places } from './instance.js';
import { addProperties, takeEarlyValues } from './properties.js';

type Callback = (instance: Instance, ...args: never[]) => void;

/** What happens to a component when the browser calls its element. */
const elementCallbacks: Record<string, Callback> = {
  connectedCallback: followPlace,
  disconnectedCallback: followPlace,
  adoptedCallback(instance) {
    instance.hooks?.run('adopted');
  },
  attributeChangedCallback(instance, name: string, _old: unknown, text: string | null) {
    instance.takeAttribute(name, text);
  },
};

/** The custom element class for a definition. */
export function elementClassFor(definition: Definition): CustomElementConstructor {
  const { props = {}, formAssociated } = definition.options;
  const Base = baseClassOf(definition);

  class Component extends Base {
    constructor() {
      super();
      new Instance(this, definition);
      takeEarlyValues(this, definition);
    }
  }

  const inherited: string[] = Reflect.get(Base, 'observedAttributes') ?? [];
  const observed = [...inherited, ...Object.keys(props).map(toKebabCase)];
  // Defined and not assigned, as a base class may have only a getter.
  Object.defineProperty(Component, 'observedAttributes', { value: observed });
  if (formAssociated) {
    Object.defineProperty(Component, 'formAssociated', { value: true });
    addFieldMembers(Component.prototype);
  }
  const callbacks: Record<string, Callback> = { ...elementCallbacks, ...formCallbacks };
  for (const [name, callback] of Object.entries(callbacks)) {
    addCallback(Component.prototype, name, callback);
  }
  addProperties(Component.prototype, definition);
  return Component;
}

function baseClassOf({ options }: Definition): CustomElementConstructor {
  if (options.base) return options.base;
  if (!options.extends) return HTMLElement;
  return document.createElement(options.extends).constructor as CustomElementConstructor;
}

/** The base class's callback of that name runs first. */
function addCallback(prototype: HTMLElement, name: string, callback: Callback): void {
  const inherited = Reflect.get(prototype, name);
  Reflect.set(prototype, name, function (this: Element, ...args: never[]) {
    // The browser may call in the middle of an effect, which must not own or track this.
    runIn(undefined, () => {
      inherited?.apply(this, args);
      callback(instanceOf(this), ...args);
    });
  });
}

/**
 * Starts or ends a component, by where its element is once the queue gets to it. So one that was
 * only moved goes on, and one that starts finds its children and its bound props.
 */
function followPlace(instance: Instance): void {
  const sync = (): void => {
    const { element, hooks } = instance;
    trigger(places);
    trigger(instance.place);
    if (!element.isConnected) {
      instance.hooks = undefined;
      hooks?.binding.end();
    } else if (!hooks) {
      connectInstance(instance);
    }
  };
  // The parser may have yet to reach the element's children, or the shadow root that it declares.
  whenParsed(() => runIn(undefined, sync));
}
