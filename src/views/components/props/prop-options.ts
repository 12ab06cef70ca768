import { isPlain } from '../../../kernel/signals/copy.js';
import type { Derived } from '../../../services/named-signals/derived.js';
import type { Let } from '../../../services/named-signals/let.js';

/**
 * The long form of a prop.
 *
 * @example
 * props: { label: { default: 'Add', reflect: true } }
 */
export interface PropOptions<T = unknown> {
  /** A value, or a function of the element that gives one. Its type is the prop's. */
  default?: T | ((element: HTMLElement) => T);
  /** `String`, `Number`, `Boolean` or a class, where the default does not tell. */
  type?: CallableFunction | NewableFunction;
  /** Writes the value to the attribute too. */
  reflect?: boolean;
  /** Reads the attribute's text, in place of the type's own way. */
  parse?(text: string): T;
  /** Runs when the value has changed, before the view is updated. */
  onChange?(newValue: T, oldValue: T, element: HTMLElement): unknown;
  /** Takes the assignment of an equal value for a change. */
  always?: boolean;
}

type Class = abstract new (...args: never) => unknown;

type Widen<T> = T extends boolean
  ? boolean
  : T extends never[]
    ? unknown[]
    : T extends (...args: never[]) => infer Result
      ? Widen<Result>
      : T;

type InstanceOf<Type> = Type extends StringConstructor | NumberConstructor | BooleanConstructor
  ? ReturnType<Type>
  : Type extends abstract new (
        ...args: never
      ) => infer Instance
    ? Instance
    : unknown;

type Declared<Given> = Given extends { type: infer Type }
  ? InstanceOf<Type>
  : Given extends { parse(text: string): infer Parsed }
    ? Parsed
    : unknown;

type IsLongForm<Given> = [keyof Given] extends [never]
  ? false
  : keyof Given extends Exclude<keyof PropOptions, 'type'>
    ? true
    : false;

/** The type of a prop, from however it was given. */
export type PropValue<Given> = Given extends { default: infer Default }
  ? [Default] extends [null | undefined]
    ? Declared<Given> | Default
    : Widen<Default>
  : Given extends { type: Class }
    ? Declared<Given> | undefined
    : Given extends Class
      ? InstanceOf<Given> | undefined
      : IsLongForm<Given> extends true
        ? (Given extends { parse(text: string): infer Parsed } ? Parsed : string) | undefined
        : Widen<Given>;

/** The properties that props give an element. */
export type PropValues<Props> = { [Name in keyof Props]: PropValue<Props[Name]> };

/** A `Let` for each prop, and a `Derived` for each computed one. */
export type PropSignals<Props, Computed = unknown> = {
  readonly [Name in keyof Props]: Let<PropValue<Props[Name]>>;
} & { readonly [Name in keyof Computed]: Derived<Computed[Name]> };

const TYPES: unknown[] = [String, Number, Boolean, Array, Object, Date, Function];

/** What each field of the long form holds, beside `default`. */
const FIELD_TYPES: Record<string, string> = {
  type: 'function',
  reflect: 'boolean',
  parse: 'function',
  onChange: 'function',
  always: 'boolean',
};

/** The long form of a prop that may be given as only its default, or only its type. */
export function propOptionsOf(given: unknown): PropOptions {
  if (typeof given === 'function' && TYPES.includes(given)) return { type: given };
  return isLongForm(given) ? given : { default: given };
}

/** Any other object is itself a default. */
function isLongForm(given: unknown): given is PropOptions {
  if (!isPlain(given)) return false;
  if ('default' in given || ('type' in given && typeof given.type === 'function')) return true;
  const fields = Object.entries(given);
  return fields.length > 0 && fields.every(([name, value]) => typeof value === FIELD_TYPES[name]);
}
