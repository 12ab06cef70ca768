import type { Span } from '../../../kernel/dom/nodes.js';
import type { Owner } from '../../../kernel/signals/owner.js';
import type { Styles } from '../../styles/adopt.js';
import type { PropOptions, PropSignals } from '../props/prop-options.js';
import type { Hooks } from './hooks.js';

/** The function behind each computed prop. */
export type ComputedOptions<Props, Computed> = {
  [Name in keyof Computed]: (props: PropSignals<Props>, element: HTMLElement) => Computed[Name];
};

/** The options of a component that shape its elements. */
export interface ElementOptions<Props = object, Computed = object, State = object> {
  /** Each is a default, a type, or the long form. It becomes a `Let`, a property and an attribute. */
  props?: Props & Record<string, PropOptions<never> | NonNullable<unknown> | null | undefined>;
  /** Read-only props, each worked out when it is asked for and then cached. */
  computed?: ComputedOptions<Props, Computed>;
  /** Private, deeply reactive data. Each element gets a copy, which lasts as long as it does. */
  state?: State;
  /** CSS, the URL of a style sheet, or a list. One constructed sheet serves all instances. */
  styles?: Styles;
  /** The shadow root's mode or its options, or `false` for none. By default it is open. */
  shadow?: boolean | ShadowRootMode | Partial<ShadowRootInit>;
  /** A `<template>` or its selector, shown when `onConnected` gives no view. */
  template?: HTMLTemplateElement | string;
  /** Has the element take part in forms. It submits its `value` prop, unless `checked` is false. */
  formAssociated?: boolean;
  /** The class to build on, in place of `HTMLElement`. */
  base?: CustomElementConstructor;
  /** The built-in tag to extend, as in `<button is="x-save">`. */
  extends?: string;
  /** Shows what the component gives, in place of `render`. */
  renderer?(root: HTMLElement | ShadowRoot, result: unknown): unknown;
}

/** The whole content of an element or a shadow root, between two nodes. */
export interface ContentMount extends Owner, Span {
  set(content: unknown): void;
  /** Shows the content again, if other code has taken it away. */
  repair(): void;
}

/** What the elements of one tag share. A hot replacement changes all but the name. */
export interface Definition {
  readonly tagName: string;
  options: ElementOptions;
  /** Runs when an element comes onto the page. Gives what it is to show, or a promise of that. */
  start(hooks: Hooks): unknown;
  /** What shows that. It is given, so that a component of plain markup needs no views. */
  Mount: new (
    parent: Owner,
    target: ParentNode,
  ) => ContentMount;
}
