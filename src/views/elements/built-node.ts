import { announceToLibraries } from '../../interop/rewrites.js';
import { isElement, nodesOf, type Span } from '../../kernel/dom/nodes.js';
import { checkNotScript } from '../../kernel/dom/safety.js';
import { type Owner, running } from '../../kernel/signals/owner.js';
import { plainOf } from '../../kernel/signals/reactive.js';
import { SPREAD, SpreadHole } from '../holes/spread-hole.js';
import {
  allFit,
  arrangeRows,
  idOf,
  keyedNodes,
  patchRows,
  type Row,
  type RowContent,
} from '../slots/rows.js';
import { NodeRow, nodeChild, rowShowing, textRow, ValueChild, wasInRow } from './child-rows.js';
import { MovableOwner } from './movable-owner.js';
import { followOnlyOnPage } from './while-on-page.js';

/** A field, since a `WeakMap` with an entry for each element would slow down building them. */
const BUILT = /* @__PURE__ */ Symbol();

type NodeOfTags = Node & { [BUILT]?: BuiltNode };

/** How a node of `h` or `tags` was built. */
export function builtNodeOf(node: NodeOfTags): BuiltNode | undefined {
  return node[BUILT];
}

/**
 * An element or a fragment of `h` or `tags`, with the holes of its attributes and children. When a
 * function builds its list again, the first node of each key stays and shows what the newer one
 * was given, as a view is patched.
 */
export class BuiltNode<Built extends Element | DocumentFragment = Element | DocumentFragment>
  extends MovableOwner
  implements RowContent<Owner>, Span
{
  readonly node: Built;
  /** The node, unless it is a fragment. */
  readonly #element?: Element;
  readonly #attributes: unknown;
  readonly #children: RowContent<Owner>[];
  #key: unknown;
  #kind?: symbol;
  #spread?: SpreadHole;
  #rows: Row[] = [];
  /** What an element shows, until it needs rows. Most are never patched, and so never do. */
  #appended?: (Text | BuiltNode | Row)[];
  /** Whether another built element has appended it, with no row. */
  #isAppended = false;
  /** Whether the node shows its own attributes and children, and follows them. */
  #isAsBuilt = false;

  constructor(node: Built, attributes: unknown, children: unknown[]) {
    checkNotScript(node);
    super(running.owner);
    this.node = node;
    if (isElement(node)) this.#element = node;
    this.#attributes = attributes;
    this.#children = this.#contentsOf(children);
    // A fragment is known on the page only by its children, so it needs one.
    if (this.#children.length === 0 && !this.#element) this.#children.push(new ValueChild(''));
    if (this.#element) this.#fillElement(this.#element);
    else this.#fillFragment();
    (node as NodeOfTags)[BUILT] = this;
  }

  /** A symbol, so that no key can equal it. */
  get kind(): symbol {
    this.#kind ??= Symbol.for(`${this.node.nodeName} ${Object(this.#attributes).is}`);
    return this.#kind;
  }

  get id(): unknown {
    return idOf(this.#key, this.kind);
  }

  get first(): ChildNode {
    return this.#element ?? this.#rows[0].first;
  }

  get last(): ChildNode {
    return this.#element ?? this.#rows[this.#rows.length - 1].last;
  }

  setKey(key: unknown): void {
    this.#key = key;
    if (this.id !== this.kind) keyedNodes.set(this.node, this);
  }

  createRow(host: Owner): Row {
    const row = new BuiltRow(host, this);
    // A fragment that was shown before has lost its children.
    if (!this.#element && !this.node.firstChild) this.#fillFragment();
    else if (!this.#isAsBuilt) this.show(this);
    return row;
  }

  /** Patches the node, so that it shows the attributes and children that `newer` was given. */
  show(newer: BuiltNode): void {
    this.#makeRows();
    if (newer !== this) newer.#retire();
    this.#isAsBuilt = newer === this;
    const made = new Set<Row>();
    if (!allFit(this.#rows, newer.#children)) this.#arrange(newer.#children, made);
    patchRows(this.#rows, newer.#children, made);
    for (const row of made) row.connect(false);
    this.#setAttributes(newer.#attributes);
    if (made.size > 0) announceToLibraries(this.#rows[0].first.parentNode);
  }

  /** A row that shows the node keeps it alive beyond the run of the function that built it. */
  override end(): void {
    const row = rowShowing(this.node);
    if (!row || this.ended) {
      super.end();
      return;
    }
    // Its children are older, so their turn to end comes next, and they need rows by then.
    this.#makeRows();
    this.moveTo(row);
  }

  /** By `map`, since pushing to an empty array makes room for many, and most elements have one. */
  #contentsOf(children: unknown[]): RowContent<Owner>[] {
    const contents = children.map((child) => this.#contentOf(child));
    return contents.some(Array.isArray) ? contents.flat() : (contents as RowContent<Owner>[]);
  }

  #contentOf(child: unknown): RowContent<Owner> | RowContent<Owner>[] {
    if (Array.isArray(child) && plainOf(child) === child) return this.#contentsOf([...child]);
    if (typeof child !== 'object' || !(child instanceof Node)) return new ValueChild(child);
    const built = builtNodeOf(child);
    if (built && this.#mayPatch(built)) {
      if (keyedNodes.has(child)) keyedNodes.set(this.node, this);
      return built;
    }
    return child instanceof DocumentFragment
      ? this.#contentsOf([...child.childNodes])
      : nodeChild(child as ChildNode);
  }

  /** A child with no key that was built elsewhere is somebody's own, and is only ever moved. */
  #mayPatch(child: BuiltNode): boolean {
    const { node, first, last } = child;
    const isWhole =
      child.#element !== undefined || (node.firstChild === first && node.lastChild === last);
    return isWhole && !child.ended && (child.parent === this.parent || child.id !== child.kind);
  }

  #fillElement(element: Element): void {
    const container = containerOf(element);
    this.#appended = this.#children.map((child) => this.#append(child, container));
    this.#isAsBuilt = true;
    this.#setAttributes(this.#attributes);
  }

  #fillFragment(): void {
    this.#retire();
    this.#rows = this.#children.map((child) => appendRow(child.createRow(this), this.node));
    this.#isAsBuilt = true;
  }

  #append(child: RowContent<Owner>, container: ParentNode): Text | BuiltNode | Row {
    if (child instanceof ValueChild && typeof child.value === 'string') {
      return container.appendChild(new Text(child.value));
    }
    if (child instanceof BuiltNode && child.parent === this.parent && child.#isUnused()) {
      child.#isAppended = true;
      container.appendChild(child.node);
      return child;
    }
    return appendRow(child.createRow(this), container);
  }

  #isUnused(): boolean {
    return !!this.#element && this.#isAsBuilt && !this.#isAppended && !wasInRow(this.node);
  }

  #makeRows(): void {
    if (!this.#appended) return;
    for (const child of this.#appended) {
      if (child instanceof Text) this.#rows.push(textRow(this, child));
      else if (!(child instanceof BuiltNode)) this.#rows.push(child);
      // A row elsewhere may have taken it since.
      else if (!wasInRow(child.node)) this.#rows.push(new BuiltRow(this, child));
    }
    this.#appended = undefined;
    if (this.ended || !this.#isAsBuilt) this.endChildren();
  }

  /** Ends the holes, as another node has taken over their job. */
  #retire(): void {
    this.endChildren();
    this.#spread = undefined;
    this.#isAsBuilt = false;
  }

  /** The list engine works between two nodes, which stand there only for as long as it takes. */
  #arrange(children: RowContent<Owner>[], made: Set<Row>): void {
    const area = { first: new Comment(), last: new Comment() };
    if (this.#element) {
      const container = containerOf(this.#element);
      container.insertBefore(area.first, container.firstChild);
      container.appendChild(area.last);
    } else {
      this.first.before(area.first);
      this.last.after(area.last);
    }
    this.#rows = arrangeRows<Owner>(this, area, this.#rows, children, made);
    area.first.remove();
    area.last.remove();
  }

  #setAttributes(attributes: unknown): void {
    const element = this.#element;
    if (!element) return;
    if (attributes) this.#spread ??= new SpreadHole(this, element, SPREAD);
    this.#spread?.set(attributes);
    if (!this.parent) followOnlyOnPage(element, this);
  }
}

function containerOf(element: Element): ParentNode {
  // The name is much quicker to test than the class.
  const isTemplate = element.localName === 'template' && element instanceof HTMLTemplateElement;
  return isTemplate ? element.content : element;
}

function appendRow(row: Row, container: ParentNode): Row {
  if (row.first === row.last) container.appendChild(row.first);
  else container.append(...nodesOf(row));
  row.connect(false);
  return row;
}

class BuiltRow extends NodeRow {
  readonly #built: BuiltNode;

  constructor(host: Owner, built: BuiltNode) {
    super(host, built.id, built.node, built);
    this.#built = built;
  }

  override fits(content: RowContent<never>): boolean {
    return super.fits(content) && content.kind === this.#built.kind;
  }

  override patch(newer: BuiltNode): void {
    this.#built.show(newer);
  }
}
