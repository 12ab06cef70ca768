import { GENERATED } from '../lifecycle/registry/behaviours.js';
import type { Keyed } from '../lists/keyed.js';
import { Block } from '../regions/block.js';
import { type Copy, connectCopy } from '../regions/pattern.js';
import type { Hole } from './hole.js';
import { interpolate } from './hole-text.js';
import type { Slot } from './slot.js';
import { adoptStyles } from './styles.js';
import type { Template } from './template.js';

/** What a block is made and patched from. */
export interface Filling {
  template: Template;
  values: unknown[];
  /** The key. Without one, a view takes the next block that has its template. */
  id: unknown;
  styles?: string | CSSStyleSheet;
}

/** One copy of a template, with its holes. */
export class ViewBlock extends Block implements Keyed {
  key: unknown;
  readonly #template: Template;
  readonly #styles: Filling['styles'];
  readonly #holes: Hole[];
  #copy?: Copy;

  /** Fills the holes before the nodes are on the page, so that custom elements arrive with their props. */
  constructor(slot: Slot, view: Filling) {
    const { template } = view;
    const copy = template.pattern.copy();
    super(slot, slot, copy.first, copy.last);
    this.key = view.id;
    this.#template = template;
    this.#styles = view.styles;
    this.#copy = copy;
    this.#holes = template.holes.map(({ path, name, HoleClass }) => {
      const node = nodeAt(copy.root, path);
      return HoleClass
        ? new HoleClass(this, node as Element, name!)
        : slot.nest(this, node as Text);
    });
    this.patch(view);
  }

  /** Whether the block is new, and has yet to be connected. */
  get isNew(): boolean {
    return !!this.#copy;
  }

  /** Whether the block can show that view by patching. */
  fits({ id, template, styles }: Filling): boolean {
    return id === this.key && template === this.#template && styles === this.#styles;
  }

  patch({ values }: Filling): void {
    const plans = this.#template.holes;
    for (let index = 0; index < plans.length; index++) {
      const { at, parts } = plans[index];
      this.#holes[index].set(
        parts ? interpolate(parts, values.slice(at, at + parts.length - 1)) : values[at],
      );
    }
  }

  /** Connects the directives, once the nodes are in place. Where they may not be yet, the observer will. */
  connect(isBindable: boolean): void {
    const copy = this.#copy!;
    this.#copy = undefined;
    if (this.ended) return;
    adoptStyles(this.first, this.#styles, this);
    if (isBindable) connectCopy(this, copy);
    else for (const element of this.elements()) element.removeAttribute(GENERATED);
  }
}

function nodeAt(root: Node, path: number[]): Node {
  let node = root;
  for (let index of path) {
    node = node.firstChild!;
    while (index--) node = node.nextSibling!;
  }
  return node;
}
