import type { ComponentContext } from './context/component-context.js';
import type { ComputedOptions, ElementOptions } from './element/definition.js';

/**
 * What a `WebComponent` is made from.
 *
 * @example
 * const options: ComponentOptions = { tagName: 'x-hello', onConnected: () => html`<p>Hello</p>` };
 */
export interface ComponentOptions<Props = object, Computed = object, State = object>
  extends ElementOptions<Props, Computed, State> {
  /** Without one, a name is made up: read it from `.tagName`. */
  tagName?: string;
  /**
   * Runs when the element comes onto the page, and what it makes ends when that leaves. It returns
   * a view, a function that gives one and runs again when what it read changes, or nothing.
   */
  onConnected?(context: ComponentContext<Props, Computed, State>): unknown;
}

/** A component's options, or only its `onConnected`. */
export type Declaration = ComponentOptions | ((context: ComponentContext) => unknown);

/** What was inferred for one tag, or nothing in particular if it left that option out. */
export type Inferred<ByTag, Name> = Name extends keyof ByTag
  ? unknown extends ByTag[Name]
    ? object
    : ByTag[Name]
  : object;

/**
 * What `WebComponent.define` takes. TypeScript infers one thing from each mapped type, so the
 * props, the computed ones and the state each have their own.
 */
export type Declarations<Props, Computed, State> = {
  [Name in keyof Props]:
    | (Omit<ElementOptions, 'props' | 'computed' | 'state'> & {
        props?: Props[Name];
        computed?: unknown;
        state?: unknown;
        tagName?: string;
        onConnected?(
          context: ComponentContext<
            Inferred<Props, Name>,
            Inferred<Computed, Name>,
            Inferred<State, Name>
          >,
        ): unknown;
      })
    | ((context: ComponentContext) => unknown);
} & {
  [Name in keyof Computed]:
    | { computed?: ComputedOptions<Inferred<Props, Name>, Computed[Name]> }
    | object;
} & { [Name in keyof State]: { state?: State[Name] } | object };
