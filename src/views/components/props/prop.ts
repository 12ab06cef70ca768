import { toKebabCase } from '../../../kernel/dom/case.js';
import { writeAttribute } from '../../../kernel/dom/properties.js';
import { refuse, report } from '../../../kernel/queue/report.js';
import { copyOf } from '../../../kernel/signals/copy.js';
import { reactive } from '../../../kernel/signals/reactive.js';
import { Let } from '../../../services/named-signals/let.js';
import type { PropOptions } from './prop-options.js';

/** A prop of one element: a `Let` that follows an attribute. */
export class Prop extends Let<unknown> {
  /** A hot replacement gives new ones. */
  options: PropOptions;
  /** Called straight after each write. */
  afterWrite?: () => void;
  readonly #element: HTMLElement;
  readonly #attribute: string;
  readonly #type: unknown;
  /** The value that the hooks know. */
  #announced: unknown;
  #isAlwaysChanged = false;
  /** The text that the next attribute callback will bring, when the prop has it already. */
  #expected?: string | null;
  /** The value that the attribute's text stands for. Writing it back would only respell that. */
  #parsed: unknown;

  constructor(element: HTMLElement, name: string, options: PropOptions) {
    const initial = defaultOf(element, options);
    super(initial);
    this.options = options;
    this.#element = element;
    this.#attribute = toKebabCase(name);
    this.#type = options.type ?? initial?.constructor;
    this.#announced = initial;
    const text = element.getAttribute(this.#attribute);
    if (text === null) return;
    this.takeAttribute(text);
    this.#expected = text;
  }

  override get value(): unknown {
    return super.value;
  }

  override set value(value: unknown) {
    if (DEV) this.#checkType(value);
    super.value = value;
    this.afterWrite?.();
    if (!this.options.always) return;
    this.#isAlwaysChanged = true;
    this.call$();
  }

  /** Takes the value from the attribute's text. With no attribute, it is the default. */
  takeAttribute(text: string | null): void {
    const isKnown = text === this.#expected;
    this.#expected = undefined;
    if (isKnown) return;
    try {
      this.#parsed = this.#parse(text);
      this.value = this.#parsed;
    } catch (error) {
      report(error, { element: this.#element, attribute: this.#attribute, source: text ?? '' });
    }
  }

  /** Goes back to what the attribute says, or else to the default. */
  reset(): void {
    const text = this.#element.getAttribute(this.#attribute);
    this.#expected = undefined;
    if (text === null) this.value = defaultOf(this.#element, this.options);
    else this.takeAttribute(text);
  }

  /** The new and the old value, if there was a change since the last call. It subscribes. */
  takeChange(): { newValue: unknown; oldValue: unknown } | undefined {
    const { value } = this;
    const old = this.#announced;
    const isChanged = this.#isAlwaysChanged || !Object.is(value, old);
    this.#announced = value;
    this.#isAlwaysChanged = false;
    return isChanged ? { newValue: value, oldValue: old } : undefined;
  }

  /** Writes the attribute, if the prop reflects. */
  reflect(): void {
    const { value } = this;
    if (!this.options.reflect) return;
    const text = attributeText(value);
    const isFromAttribute = typeof value !== 'object' && value === this.#parsed;
    if (isFromAttribute && this.#element.hasAttribute(this.#attribute)) return;
    this.#parsed = undefined;
    this.#expected = text;
    writeAttribute(this.#element, this.#attribute, text);
    this.#expected = undefined;
  }

  #parse(text: string | null): unknown {
    const type = this.#type;
    const { options } = this;
    if (text === null) return type === Boolean ? false : defaultOf(this.#element, options);
    if (options.parse) return options.parse(text);
    if (type === Boolean) return text !== 'false';
    if (type === Date) return new Date(text);
    if (type === Array || type === Object) return reactive(JSON.parse(text));
    if (type !== Number) return text;
    if (text.trim() === '' || Number.isNaN(Number(text))) refuse('This prop takes a number.');
    return Number(text);
  }

  #checkType(value: unknown): void {
    const type = this.#type as (new () => unknown) | undefined;
    if (!DEV || !type || value === null || value === undefined) return;
    if (type === Object ? typeof value === 'object' : Object(value) instanceof type) return;
    // A parser may give more than the default shows.
    if (this.options.parse && !this.options.type) return;
    const given = Object(value).constructor?.name;
    const message = `The prop "${this.#attribute}" takes a ${type.name}, but got a ${given}.`;
    report(new TypeError(message), { element: this.#element });
  }
}

/** A prop's value as an attribute, or `null` for none. */
export function attributeText(value: unknown): string | null {
  if (value === null || value === undefined || value === false) return null;
  if (value instanceof Date) return value.toJSON();
  if (value === true) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function defaultOf(element: HTMLElement, options: PropOptions): unknown {
  const given = options.default;
  const isComputed = typeof given === 'function' && options.type !== Function;
  return reactive(isComputed ? given(element) : copyOf(given, { asDeclared: true }));
}
