import { isCustomName, writeAttribute, writeProperty } from '../dom/properties.js';
import { targetWriter } from '../dom/writers.js';
import { followOptions } from '../fields/select-options.js';
import { registry } from '../lifecycle/registry/behaviours.js';
import type { Origin } from '../queue/report.js';
import type { Owner } from '../signals/owner.js';
import { Signal } from '../signals/signal.js';
import { Hole } from './hole.js';

/** Properties that only `targetWriter` writes well, or safely. */
const SPECIAL_PROPERTY = /^((inn|out)erHTML|srcdoc|textContent|innerText|className|style)$/i;

/** A hole in a tag. */
export abstract class ElementHole extends Hole {
  protected readonly element: Element;
  /** As the author wrote it, with its `.`, `?` or `@`. */
  protected readonly name: string;

  constructor(parent: Owner, element: Element, name: string) {
    super(parent);
    this.element = element;
    this.name = name;
  }

  protected origin(): Origin {
    return { element: this.element, attribute: this.name, source: '${…}' };
  }
}

/** `title=${…}`: an attribute or a property, by the rules of `at-bind`. */
export class TargetHole extends ElementHole {
  #value: unknown;
  #previous: unknown;

  constructor(parent: Owner, element: Element, name: string) {
    super(parent, element, name);
    if (name === 'value' || name === '.value') followOptions(element, this);
    if (registry.byAttribute.has(name.replace('?', ''))) this.distrustBlocks();
  }

  override repair(): void {
    // A value that is refused was reported when it came, and is not kept.
    this.write(this.#value);
  }

  override revert(): void {
    this.write(undefined);
  }

  protected write(value: unknown): void {
    this.#previous = this.put(value, this.#previous);
    this.#value = value;
  }

  /** Writes a value. What it returns comes back as `previous`. */
  protected put(value: unknown, previous: unknown): unknown {
    return targetWriter(this.element, this.name, value, previous);
  }
}

/** `?hidden=${…}`: an attribute that is there or not. */
export class ToggleHole extends TargetHole {
  protected override put(value: unknown): void {
    writeAttribute(this.element, this.name.slice(1), !!value);
  }
}

/** `.value=${…}`: a property. */
export class PropertyHole extends TargetHole {
  /** A handler, or a property that the browser does not define, may want a function or a promise. */
  protected override isLive(value: unknown): boolean {
    const property = this.name.slice(1);
    const { element } = this;
    const isBrowsers =
      property in Object.getPrototypeOf(element) && !isCustomName(element, property);
    return isBrowsers && !/^on/.test(property) ? super.isLive(value) : value instanceof Signal;
  }

  protected override put(value: unknown, previous: unknown): unknown {
    const property = this.name.slice(1);
    const { element } = this;
    return SPECIAL_PROPERTY.test(property)
      ? targetWriter(element, property, value, previous)
      : writeProperty(element, property, value, isCustomName(element, property));
  }
}
