import type { Origin } from '../../kernel/queue/report.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { Hole } from './hole.js';

/** A hole in a tag. */
export abstract class ElementHole extends Hole {
  readonly element: Element;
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

/** A kind of hole that a tag can have. */
export type ElementHoleClass = new (parent: Owner, element: Element, name: string) => ElementHole;
