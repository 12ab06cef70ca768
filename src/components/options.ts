import type { Styles } from '../views/styles.js';
import type { ComponentContext } from './context.js';
import type { PropOptions, PropSignals } from './prop-options.js';

/**
 * What a `WebComponent` is made from.
 *
 * @example
 * const options: ComponentOptions = { tagName: 'x-hello', onConnected: () => html`<p>Hello</p>` };
 */
export interface ComponentOptions<Props = object, Computed = object, State = object> {
  /** Without one, a name is made up: read it from `.tagName`. */
  tagName?: string;
  /** Each is a default, a type, or the long form. It becomes a `Let`, a property and an attribute. */
  props?: Props & Record<string, PropOptions<never> | NonNullable<unknown> | null | undefined>;
  /** Read-only props, each worked out when it is asked for and then cached. */
  computed?: {
    [Name in keyof Computed]: (props: PropSignals<Props>, element: HTMLElement) => Computed[Name];
  };
  /** Private, deeply reactive data. Each element gets a copy, which lasts as long as it does. */
  state?: State;
  /** One constructed sheet serves all instances. */
  styles?: Styles;
  /** The shadow root's mode or its options, or `false` for none. By default it is open. */
  shadow?: boolean | ShadowRootMode | Partial<ShadowRootInit>;
  /** A `<template>` or its selector, shown when `onConnected` gives no view. */
  template?: HTMLTemplateElement | string;
  /** Has the element take part in forms. A prop called `value` is what it submits. */
  formAssociated?: boolean;
  /** The class to build on, in place of `HTMLElement`. */
  base?: CustomElementConstructor;
  /** The built-in tag to extend, as in `<button is="x-save">`. */
  extends?: string;
  /** Shows what the component gives, in place of `render`. */
  renderer?(root: HTMLElement | ShadowRoot, result: unknown): unknown;
  /**
   * Runs when the element comes onto the page, and what it makes ends when that leaves. It returns
   * a view, a function that gives one and runs again when what it read changes, or nothing.
   */
  onConnected?(context: ComponentContext<Props, Computed, State>): unknown;
}

/** What the elements of one tag share. A hot replacement changes the options. */
export interface Definition {
  readonly tagName: string;
  options: ComponentOptions;
}
