import { Output, type OutputTarget } from '../../dom/output.js';
import { isCustomName, writeAttribute, writeProperty } from '../../dom/properties.js';
import { targetWriter, type Writer } from '../../dom/writers.js';
import { followOptions } from '../../fields/select-options.js';
import { registry } from '../../lifecycle/registry/behaviours.js';
import type { Owner } from '../../signals/owner.js';
import { Readable } from '../../signals/readable.js';
import { ElementHole } from './element-hole.js';
import { noteForeignNodesAround } from './hole.js';

/** Properties that only `targetWriter` writes well, or safely. */
const SPECIAL_PROPERTY = /^(innerHTML|outerHTML|srcdoc|textContent|innerText|className|style)$/i;

const toggleWriter: Writer = (element, name, value) =>
  writeAttribute(element, name, Boolean(value));

const propertyWriter: Writer = (element, name, value, previous) =>
  SPECIAL_PROPERTY.test(name)
    ? targetWriter(element, name, value, previous)
    : writeProperty(element, name, value, isCustomName(element, name));

function targetOf(name: string): OutputTarget {
  if (name.startsWith('?')) return { writer: toggleWriter, target: name.slice(1) };
  if (name.startsWith('.')) return { writer: propertyWriter, target: name.slice(1) };
  return { writer: targetWriter, target: name };
}

/** An output whose value comes from a hole, as that of a directive comes from an expression. */
class HoleOutput extends Output {
  readonly #element: Element;
  #value: unknown;

  constructor(hole: Owner, element: Element, target: OutputTarget) {
    super(hole, target);
    this.#element = element;
  }

  show(value: unknown): void {
    this.#value = value;
    this.execute();
  }

  /** Lets go of the signals within the value, such as those of `{ active: isActive }`. */
  pause(): void {
    this.release();
  }

  protected element(): Element {
    return this.#element;
  }

  protected read(): unknown {
    return this.#value;
  }
}

/**
 * An attribute or a property, by the rules of `at-bind`. With `?` it is an attribute that is there
 * or not, and with `.` always a property.
 *
 * @example
 * html`<input title=${hint} ?disabled=${isBusy} .value=${text}>`;
 */
export class TargetHole extends ElementHole {
  readonly #output: HoleOutput;

  constructor(parent: Owner, element: Element, name: string) {
    super(parent, element, name);
    const outlet = targetOf(name);
    this.#output = new HoleOutput(this, element, outlet);
    if (outlet.target === 'value') followOptions(element, this.#output);
    if (registry.byAttribute.has(outlet.target)) noteForeignNodesAround(this);
  }

  override pause(): void {
    super.pause();
    this.#output.pause();
  }

  override revert(): void {
    this.write(undefined);
  }

  protected override isLive(value: unknown): boolean {
    return this.#takesAnyValue() ? value instanceof Readable : super.isLive(value);
  }

  protected write(value: unknown): void {
    this.#output.show(value);
  }

  /** A handler, or a property that the browser does not define, may want a function or a promise. */
  #takesAnyValue(): boolean {
    const { element, name } = this;
    if (!name.startsWith('.')) return false;
    const property = name.slice(1);
    const isBuiltIn =
      property in Object.getPrototypeOf(element) && !isCustomName(element, property);
    return !isBuiltIn || property.startsWith('on');
  }
}
