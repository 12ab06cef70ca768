// The types of `tags`, `h` and JSX. They are worked out from the DOM's own types.
import type { Markup } from '../kernel/dom/markup.js';
import type { Signal } from '../kernel/signals/signal.js';
import type { Let } from '../services/named-signals/let.js';
import type { Placeholder } from './placeholder.js';

/** A value, or something that gives one now or later. */
type Live<T> = T | Signal<T> | (() => T) | PromiseLike<T> | AsyncIterable<T>;
type Absent = null | undefined | false;
type Text = string | number | bigint | boolean | null | undefined;

/**
 * What can stand between an element's tags.
 *
 * @example
 * const card = (title: Child) => tags.article(tags.h2(title));
 */
export type Child =
  | Text
  | Node
  | Markup
  | Placeholder
  | Signal<unknown>
  | (() => Child)
  | PromiseLike<Child>
  | AsyncIterable<Child>
  | Iterable<Child>;

/** The name of any HTML, SVG or custom element but a script. */
export type TagName =
  | Exclude<keyof HTMLElementTagNameMap | keyof SVGElementTagNameMap, 'script'>
  | `${string}-${string}`;

/** The element that a tag name makes. */
export type ElementOf<Name> = Name extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Name]
  : Name extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Name]
    : HTMLElement & UnknownProps;

/** Marks a custom element that has no declared type, and so may have any attribute. */
interface UnknownProps {
  readonly unknownProps?: true;
}

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The properties that can be assigned. A form's index signature and the methods are left out. */
type Properties<E> = {
  [Key in keyof E as string extends Key
    ? never
    : Key extends `on${string}` | 'style' | 'className' | 'classList'
      ? never
      : Same<Pick<E, Key>, Readonly<Pick<E, Key>>> extends true
        ? never
        : Key extends keyof Element | keyof HTMLElement
          ? E[Key] extends CallableFunction
            ? never
            : Key
          : Key & string]: Key extends 'innerHTML' | 'outerHTML' | 'srcdoc'
    ? string | Markup
    : Key extends 'value' | 'min' | 'max' | 'step'
      ? E[Key] | number
      : E[Key];
};

/** A property of text, a number or a boolean goes by its own name, and by its attribute's. */
type Named<P> = {
  [Key in keyof P & string as P[Key] extends Text | Markup
    ? Key | (Key extends `${'inner' | 'outer' | 'text' | 'aria'}${string}` ? never : Lowercase<Key>)
    : Key extends keyof HTMLElement
      ? never
      : Key]?: Live<P[Key] | Absent>;
};

type Dotted<P> = { [Key in keyof P & string as `.${Key}`]?: P[Key] | Signal<P[Key]> };

type Handler<E, Kind> = (event: Kind & { currentTarget: E }) => unknown;
type Listener<E, Kind> =
  | Handler<E, Kind>
  | Signal<Handler<E, Kind> | Absent>
  | ({ handleEvent: Handler<E, Kind> } & AddEventListenerOptions)
  | Absent;

type Listeners<E> = {
  [Type in keyof HTMLElementEventMap as `on${Type | Capitalize<Type>}`]?: Listener<
    E,
    HTMLElementEventMap[Type]
  >;
};

type Presentation =
  | `${'fill' | 'stroke' | 'opacity' | 'color' | 'd' | 'points' | 'filter' | 'mask' | 'xmlns'}`
  | `${'display' | 'visibility' | 'cursor' | 'overflow' | 'xlink:href'}`;

/** The attributes of SVG are read-only objects in the DOM. */
type Shapes<E> = {
  [Key in keyof E | Presentation as Key extends keyof E
    ? E[Key] extends { baseVal: unknown }
      ? Key
      : Key & Presentation
    : Key]?: Live<Text>;
};

type Style = string | Absent | { [property: string]: Text | Signal<Text> };

type Classes = Text | Signal<Text> | readonly Classes[] | { [name: string]: unknown };

/** What any element or function takes. */
export interface Keyable {
  /** Tells the rows of a list apart, so that each keeps its nodes wherever it moves. */
  key?: unknown;
}

interface Common<E> extends Keyable {
  /** The name of the component that extends this built-in element. */
  is?: string;
  class?: Live<Classes>;
  style?: Live<Style | readonly Style[]>;
  ref?: Let<E | undefined> | Let<Element | undefined> | ((element: E) => unknown);
  model?: Signal<unknown> | readonly [object, PropertyKey];
  for?: Live<Text>;
  form?: Live<Text>;
  list?: Live<Text>;
  part?: Live<Text>;
  [name: `${string}-${string}`]: unknown;
  [name: `?${string}`]: unknown;
  [name: `@${string}`]: Listener<E, never>;
}

/**
 * A bundle of attributes, properties, listeners and styles for an element.
 *
 * @example
 * const primary: Attributes<HTMLButtonElement> = { class: 'primary', type: 'submit' };
 */
export type Attributes<E = HTMLElement> = Common<E> &
  Listeners<E> &
  Dotted<Properties<E>> &
  (E extends SVGElement ? Shapes<E> : unknown) &
  Omit<Named<Properties<E>>, keyof Common<E> & ('for' | 'form' | 'list' | 'part')> &
  ('unknownProps' extends keyof E
    ? string extends keyof E
      ? unknown
      : Record<string, unknown>
    : unknown);

/**
 * The type of `tags`.
 *
 * @example
 * const button: Tags['button'] = tags.button;
 */
export type Tags = {
  readonly [Name in TagName]: {
    (attributes: Attributes<ElementOf<Name>>, ...children: Child[]): ElementOf<Name>;
    (...children: Child[]): ElementOf<Name>;
  };
};

/** The elements of JSX. */
export type JSXElements = {
  [Name in TagName]: Attributes<ElementOf<Name>> & { children?: Child };
};
