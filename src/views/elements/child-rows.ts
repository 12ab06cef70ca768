// The children of an element of `h` or `tags` are rows, so that a later build can patch them.
import { nodesOf, type Span } from '../../kernel/dom/nodes.js';
import { Owner } from '../../kernel/signals/owner.js';
import { noteForeignNodesAround } from '../holes/hole.js';
import type { Row, RowContent } from '../slots/rows.js';
import { Slot } from '../slots/slot.js';

/** The row that was given a node last. */
const holders = /* @__PURE__ */ new WeakMap<Node, NodeRow>();

/** The row that shows a node now. */
export function rowShowing(node: Node): Owner | undefined {
  const row = holders.get(node);
  return row?.ended ? undefined : row;
}

/** Whether any row has been given a node, even one that has ended since. */
export function wasInRow(node: Node): boolean {
  return holders.has(node);
}

/**
 * A row that shows a node which exists already. A node can be in only one place, so a row that
 * loses it to another keeps an empty text in its stead, and fits nothing any more.
 */
export class NodeRow extends Owner implements Row {
  key: unknown;
  #span: Span;
  #isEmpty = false;

  constructor(parent: Owner, key: unknown, node: Node, span: Span) {
    super(parent);
    this.key = key;
    this.#span = span;
    const before = holders.get(node);
    if (before) before.#giveUpNodes();
    holders.set(node, this);
    noteForeignNodesAround(this);
  }

  get first(): ChildNode {
    return this.#span.first;
  }

  get last(): ChildNode {
    return this.#span.last;
  }

  fits(_content: RowContent<never>): boolean {
    return !this.ended && !this.#isEmpty;
  }

  patch(_content: RowContent<never>): void {}

  connect(): void {}

  #giveUpNodes(): void {
    const placeholder = new Text();
    const nodes = nodesOf(this);
    if (!this.ended) this.first.before(placeholder);
    // Together, so that those of a fragment stay siblings.
    if (nodes.length > 1) new DocumentFragment().append(...nodes);
    this.#span = { first: placeholder, last: placeholder };
    this.#isEmpty = true;
  }
}

/** A node as a child. It is its own key. */
export function nodeChild(node: ChildNode): RowContent<Owner> {
  return {
    kind: node,
    id: node,
    createRow: (parent) => new NodeRow(parent, node, node, { first: node, last: node }),
  };
}

/** Text, a signal, a function or anything else that a hole takes, as a child. */
export class ValueChild implements RowContent<Owner> {
  readonly kind = ValueChild;
  readonly id = ValueChild;
  readonly value: unknown;

  constructor(value: unknown) {
    this.value = value;
  }

  createRow(parent: Owner): Row {
    return new ValueRow(parent, new Text(), this.value);
  }
}

/** Makes a row of a text node that is in place already. */
export function textRow(parent: Owner, text: Text): Row {
  const row = new ValueRow(parent, text, text.data);
  row.keepText();
  return row;
}

class ValueRow extends Slot implements Row {
  key: unknown = ValueChild;
  readonly #firstValue: unknown;

  constructor(parent: Owner, text: Text, value: unknown) {
    super(parent, text);
    this.#firstValue = value;
  }

  fits(): boolean {
    return !this.ended;
  }

  /** Follows even the same signal afresh, as the newer build has taken any node that it holds. */
  patch({ value }: ValueChild): void {
    this.pause();
    this.set(value);
    this.resume();
  }

  connect(): void {
    this.set(this.#firstValue);
  }
}
