import { Output, type OutputTarget } from '../../kernel/dom/output.js';
import { isCustomName, writeAttribute, writeProperty } from '../../kernel/dom/properties.js';
import { targetWriter, type Writer } from '../../kernel/dom/writers.js';
import { registry } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { Readable } from '../../kernel/signals/readable.js';
import { followField } from '../../page/fields/one-way.js';
import { ElementHole, noteForeignNodesAround } from './hole.js';

/** Properties that only `targetWriter` writes well, or safely. */
const SPECIAL_PROPERTY = /^(innerHTML|outerHTML|srcdoc|textContent|innerText|className|style)$/i;

const toggleWriter: Writer = (element, name, value) =>
  writeAttribute(element, name, Boolean(value));

const propertyWriter: Writer = (element, name, value, previous) =>
  SPECIAL_PROPERTY.test(name)
    ? targetWriter(element, name, value, previous)
    : writeProperty(element, name, value, isCustomName(element, name));

function writerFor(name: string): Writer {
  if (name.startsWith('?')) return toggleWriter;
  return name.startsWith('.') ? propertyWriter : targetWriter;
}

/** An output whose value comes from a hole, as that of a directive comes from an expression. */
class HoleOutput extends Output<TargetHole> {
  /** Lets go of the signals within the value, such as those of `{ active: isActive }`. */
  pause(): void {
    this.release();
  }

  protected element(): Element {
    return this.destination.element;
  }

  protected read(): unknown {
    return this.destination.value;
  }
}

/**
 * An attribute or a property, by the rules of `at-bind`. With `?` it is an attribute that is there
 * or not, and with `.` always a property.
 */
export class TargetHole extends ElementHole implements OutputTarget {
  readonly writer: Writer;
  readonly target: string;
  /** What it was last given to write. */
  value: unknown = undefined;
  readonly #output: HoleOutput;

  constructor(parent: Owner, element: Element, name: string) {
    super(parent, element, name);
    this.writer = writerFor(name);
    this.target = this.writer === targetWriter ? name : name.slice(1);
    this.#output = new HoleOutput(this, this);
    if (this.target === 'value' || this.target === 'checked')
      followField(element, this.target, this.#output);
    if (registry.byAttribute.has(this.target)) noteForeignNodesAround(this);
  }

  override pause(): void {
    super.pause();
    this.#output.pause();
  }

  override revert(): void {
    this.write(undefined);
  }

  override isLive(value: unknown): boolean {
    return this.#takesAnyValue() ? value instanceof Readable : super.isLive(value);
  }

  write(value: unknown): void {
    this.value = value;
    this.#output.execute();
  }

  /** A handler, or a property that the browser does not define, may want a function or a promise. */
  #takesAnyValue(): boolean {
    const { element, writer, target } = this;
    if (writer !== propertyWriter) return false;
    const isBuiltIn = target in Object.getPrototypeOf(element) && !isCustomName(element, target);
    return !isBuiltIn || target.startsWith('on');
  }
}
