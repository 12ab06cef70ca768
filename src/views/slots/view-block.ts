import { GENERATED } from '../../kernel/lifecycle/registry/behaviours.js';
import { Block } from '../../page/regions/block.js';
import { type Copy, connectCopy } from '../../page/regions/pattern.js';
import type { Hole } from '../holes/hole.js';
import { interpolate } from '../holes/hole-text.js';
import { adoptStyles, type Styles } from '../styles/adopt.js';
import { type Template, templateFor } from '../template/template.js';
import type { Row, RowContent, RowHost } from './rows.js';

/** A template with the values for its holes. */
export interface ViewContent extends RowContent {
  readonly kind: Template;
  readonly values: unknown[];
  readonly styles?: Styles;
}

const ONE_HOLE = ['', ''];

/** Any item of a list as a row: a view that is one hole. A node is its own key. */
export function oneHoleView(item: unknown): ViewContent {
  const kind = templateFor(ONE_HOLE, false);
  const view: ViewContent = {
    kind,
    id: item instanceof Node ? item : kind,
    values: [item],
    createRow: (host) => new ViewBlock(host, view),
  };
  return view;
}

/** One copy of a template, with its holes. */
export class ViewBlock extends Block implements Row {
  key: unknown;
  readonly #template: Template;
  readonly #styles?: Styles;
  readonly #holes: Hole[];
  /** Until its directives are connected. */
  #copy?: Copy;

  /** Fills the holes before the nodes are on the page, so that custom elements arrive with their props. */
  constructor(host: RowHost, view: ViewContent) {
    const template = view.kind;
    const copy = template.pattern.copy();
    super(host, host, copy.first, copy.last);
    this.key = view.id;
    this.#template = template;
    this.#styles = view.styles;
    this.#copy = copy;
    this.#holes = template.holes.map(({ path, name = '', HoleClass }) => {
      const node = nodeAt(copy.root, path);
      return HoleClass
        ? new HoleClass(this, node as Element, name)
        : host.createSlot(this, node as Text);
    });
    this.patch(view);
  }

  fits({ kind, styles }: ViewContent): boolean {
    return kind === this.#template && styles === this.#styles;
  }

  patch({ values }: ViewContent): void {
    const plans = this.#template.holes;
    for (let index = 0; index < plans.length; index++) {
      const { at, parts } = plans[index];
      this.#holes[index].set(
        parts ? interpolate(parts, values.slice(at, at + parts.length - 1)) : values[at],
      );
    }
  }

  /** Where directives may not run yet, the observer connects them when the nodes arrive. */
  connect(isBindable: boolean): void {
    const copy = this.#copy;
    this.#copy = undefined;
    if (!copy || this.ended) return;
    if (this.#styles) adoptStyles(this.first, this.#styles, this);
    if (isBindable) connectCopy(this, copy);
    else for (const element of this.elements()) element.removeAttribute(GENERATED);
  }
}

/** By siblings, since `childNodes` would make a list for each parent on the way. */
function nodeAt(root: Node, path: number[]): Node | null {
  let node: Node | null = root;
  for (const index of path) {
    node = node?.firstChild ?? null;
    for (let skipped = 0; skipped < index; skipped++) node = node?.nextSibling ?? null;
  }
  return node;
}
