import { parentOf } from '../../../kernel/dom/nodes.js';
import { BindingContext, type ElementContext } from '../../../kernel/lifecycle/context.js';
import { fire } from '../../../kernel/queue/fire.js';
import { track, trigger } from '../../../kernel/signals/graph.js';
import { runIn } from '../../../kernel/signals/owner.js';
import { Signal } from '../../../kernel/signals/signal.js';
import { Derived } from '../../../services/named-signals/derived.js';
import { htmlFor, type InnerHTMLTag } from '../../view.js';
import type { Hooks, Moment } from '../element/hooks.js';
import { type Instance, instances, places } from '../element/instance.js';
import type { PropSignals, PropValues } from '../props/prop-options.js';
import { consumeContext, provideContext } from './context-protocol.js';

/**
 * One change of a prop.
 *
 * @example
 * onPropChanged(({ name, newValue, oldValue }) => console.log(name, oldValue, '→', newValue));
 */
export interface PropChange {
  name: string;
  newValue: unknown;
  oldValue: unknown;
}

/** The element of a component. */
export type ComponentElement<Props, Computed> = HTMLElement &
  PropValues<Props> &
  Readonly<Computed>;

/** A component, or its tag name. */
type Kind<E> = string | { readonly tagName: string; element(): E };
type Hook<News = void> = (callback: (news: News) => unknown) => void;

const tagOf = (kind: Kind<unknown>): string => (typeof kind === 'string' ? kind : kind.tagName);

/**
 * What a component's `onConnected` is given: a Lifecycle's context, and more.
 *
 * @example
 * onConnected: ({ props, emit }) => html`<button @click=${() => emit('pick')}>${props.label}</button>`
 */
export class ComponentContext<
  Props = object,
  Computed = object,
  State = object,
> extends BindingContext<ComponentElement<Props, Computed>> {
  readonly #instance: Instance;
  readonly #hooks: Hooks;

  /** @internal */
  constructor(instance: Instance, hooks: Hooks) {
    super(hooks.binding);
    this.#instance = instance;
    this.#hooks = hooks;
  }

  /** A signal for each prop. */
  get props(): PropSignals<Props, Computed> {
    return this.#instance.signals as PropSignals<Props, Computed>;
  }

  /** The element's private, reactive data. */
  get state(): State {
    return this.#instance.state as State;
  }

  /** The shadow root, even a closed one, or the element if it has none. */
  get root(): HTMLElement | ShadowRoot {
    return this.#instance.root;
  }

  /** For a form's value and validity, for ARIA and for custom states. */
  get internals(): ElementInternals {
    return this.#instance.internals;
  }

  /** Whether a form control is disabled, by its attribute or by a fieldset. */
  get disabled(): Signal<boolean> {
    return new Signal(this.#instance.disabled);
  }

  /** `html`, with `.inner()` to render into the root. */
  get html(): InnerHTMLTag {
    return htmlFor(this.root, this.binding);
  }

  /** The first match within the root. */
  readonly query = <E extends Element = HTMLElement>(selector: string): E | null =>
    this.root.querySelector<E>(selector);

  /** All matches within the root. */
  readonly queryAll = <E extends Element = HTMLElement>(selector: string): E[] => [
    ...this.root.querySelectorAll<E>(selector),
  ];

  /** Updates on the queue, although nothing that the view reads has changed. */
  readonly update = (): void => trigger(this.#hooks.updateRequests);

  /**
   * Fires an event that bubbles out of the shadow root. Given a child's event, it fires that as
   * the component's own. Returns `false` if a listener cancelled it.
   */
  readonly emit = (what: string | Event, detail?: unknown, options?: EventInit): boolean => {
    const { element } = this;
    if (typeof what === 'string') return fire(element, what, detail, options);
    what.stopPropagation();
    const copy = new (what.constructor as typeof Event)(what.type, what);
    if (!element.dispatchEvent(copy)) what.preventDefault();
    return !copy.defaultPrevented;
  };

  /** Gives a value, or a signal's, to all below that ask for `key`, across shadow roots. */
  readonly provideContext = (key: unknown, value: unknown): void =>
    provideContext(this.binding, this.element, key, value);

  /** A signal of what the nearest provider gives for `key`, or else of `fallback`. */
  readonly consumeContext = <T>(key: unknown, fallback?: T): Signal<T> =>
    consumeContext(this.binding, this.#instance, key, fallback) as Signal<T>;

  /** A signal of the nearest such component around this one. */
  readonly parent = <E = HTMLElement>(kind: Kind<E>): Signal<E | undefined> =>
    runIn(this.binding, () => parentSignal<E>(this.element, tagOf(kind)));

  /** A signal of such components among the children, or with `deep` among all descendants. */
  readonly children = <E = HTMLElement>(kind: Kind<E>, options?: { deep?: boolean }): Signal<E[]> =>
    runIn(this.binding, () => childrenSignal<E>(this.element, tagOf(kind), options?.deep));

  /** Calls back for each prop that has changed, at the start of an update. */
  readonly onPropChanged: Hook<PropChange> = this.#hook('propChanged');
  /** Calls back before each update of the view. */
  readonly onBeforeUpdate: Hook = this.#hook('beforeUpdate');
  /** Calls back once the view is first on show. */
  readonly onFirstUpdated: Hook = this.#hook('firstUpdated');
  /** Calls back after each update of the view. */
  readonly onUpdated: Hook = this.#hook('updated');
  /** Calls back when the element has moved to another document. */
  readonly onAdopted: Hook = this.#hook('adopted');
  /** Calls back when a form control's form is reset. */
  readonly onFormReset: Hook = this.#hook('formReset');

  /** Calls back when an attribute of the element changes. */
  override get onAttributeChanged(): ElementContext['onAttributeChanged'] {
    this.#hooks.hearsAttributes = true;
    return super.onAttributeChanged;
  }

  #hook<News>(moment: Moment): Hook<News> {
    return (callback) => this.#hooks.add(moment, callback);
  }
}

const isOf = (node: Node, tagName: string): boolean =>
  instances.get(node)?.definition.tagName === tagName;

/** The nearest component of that tag around an element, also beyond shadow roots. */
function parentSignal<E>(element: Element, tagName: string): Derived<E | undefined> {
  return new Derived(() => {
    track(places);
    let node = parentOf(element);
    while (node && !isOf(node, tagName)) node = parentOf(node);
    return (node ?? undefined) as E | undefined;
  });
}

/** The components of that tag among an element's children, or among all its descendants. */
function childrenSignal<E>(element: Element, tagName: string, deep?: boolean): Derived<E[]> {
  let known: Node[] = [];
  return new Derived(() => {
    track(places);
    const below = deep ? element.querySelectorAll('*') : element.children;
    const found = [...below].filter((node) => isOf(node, tagName));
    const isSame = found.length === known.length && found.every((node, at) => node === known[at]);
    if (!isSame) known = found;
    return known as E[];
  });
}
