import { writeAttribute, writeProperty } from '../dom/properties.js';
import { targetWriter, type Writer } from '../dom/writers.js';
import { registry } from '../lifecycle/behaviours.js';
import { followOptions } from '../lifecycle/select-options.js';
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
    if (registry.byAttr.has(name.replace('?', ''))) this.distrustBlocks();
  }

  override repair(): void {
    // A value that is refused was reported when it came, and is not kept.
    this.write(this.#value);
  }

  override revert(): void {
    this.write(undefined);
  }

  protected write(value: unknown): void {
    this.#previous = this.writer()(this.element, this.name, value, this.#previous);
    this.#value = value;
  }

  protected writer(): Writer {
    return targetWriter;
  }
}

const toggleWriter: Writer = (element, name, value) =>
  writeAttribute(element, name.slice(1), !!value);

/** `?hidden=${…}`: an attribute that is there or not. */
export class ToggleHole extends TargetHole {
  protected override writer(): Writer {
    return toggleWriter;
  }
}

const isCustom = (element: Element, property: string): boolean =>
  element.localName.includes('-') && !(property in HTMLElement.prototype);

const propertyWriter: Writer = (element, name, value, previous) => {
  const property = name.slice(1);
  return SPECIAL_PROPERTY.test(property)
    ? targetWriter(element, property, value, previous)
    : writeProperty(element, property, value, isCustom(element, property));
};

/** `.value=${…}`: a property. */
export class PropertyHole extends TargetHole {
  /** A handler, or a property that the browser does not define, may want a function or a promise. */
  protected override isLive(value: unknown): boolean {
    const property = this.name.slice(1);
    const { element } = this;
    const isBrowsers = property in Object.getPrototypeOf(element) && !isCustom(element, property);
    return isBrowsers && !/^on/.test(property) ? super.isLive(value) : value instanceof Signal;
  }

  protected override writer(): Writer {
    return propertyWriter;
  }
}
