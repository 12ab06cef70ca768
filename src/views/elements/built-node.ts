import { isElement, nodesOf, type Span } from '../../dom/nodes.js';
import { announceRendered } from '../../dom/rendered.js';
import { checkNotScript } from '../../dom/safety.js';
import { type Owner, running } from '../../signals/owner.js';
import { plainOf } from '../../signals/reactive.js';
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
import { NodeRow, nodeChild, rowShowing, ValueChild } from './child-rows.js';
import { MovableOwner } from './movable-owner.js';
import { followOnlyOnPage } from './while-on-page.js';

/**
 * How each node of `h` and `tags` was built.
 *
 * @example
 * builtNodes.get(tags.li())?.setKey(1);
 */
export const builtNodes: WeakMap<Node, BuiltNode> = /* @__PURE__ */ new WeakMap();

/**
 * An element or a fragment of `h` or `tags`, with the holes of its attributes and children. When a
 * function builds its list again, the first node of each key stays and shows what the newer one
 * was given, as a view is patched.
 *
 * @example
 * new BuiltNode(document.createElement('b'), { title: hint }, ['Tea']).node;
 */
export class BuiltNode<Built extends Element | DocumentFragment = Element | DocumentFragment>
  extends MovableOwner
  implements RowContent<Owner>, Span
{
  readonly node: Built;
  readonly #attributes: unknown;
  readonly #children: RowContent<Owner>[] = [];
  #key: unknown;
  #kind?: symbol;
  #spread?: SpreadHole;
  #rows: Row[] = [];
  /** Whether the node shows its own attributes and children, and follows them. */
  #isAsBuilt = false;

  constructor(node: Built, attributes: unknown, children: unknown[]) {
    if (isElement(node)) checkNotScript(node);
    super(running.owner);
    this.node = node;
    this.#attributes = attributes;
    this.#addChild(children);
    // A fragment is known on the page only by its children, so it needs one.
    if (this.#children.length === 0 && !isElement(node)) this.#addChild('');
    this.#fill();
    builtNodes.set(node, this);
    const holdsKeys = this.#children.some(
      (child) => child instanceof BuiltNode && keyedNodes.has(child.node),
    );
    if (holdsKeys) keyedNodes.set(node, this);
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
    return isElement(this.node) ? this.node : this.#rows[0].first;
  }

  get last(): ChildNode {
    return isElement(this.node) ? this.node : this.#rows[this.#rows.length - 1].last;
  }

  setKey(key: unknown): void {
    this.#key = key;
    if (this.id !== this.kind) keyedNodes.set(this.node, this);
  }

  createRow(host: Owner): Row {
    const row = new BuiltRow(host, this);
    // A fragment that was shown before has lost its children.
    if (!isElement(this.node) && !this.node.firstChild) this.#refill();
    else if (!this.#isAsBuilt) this.show(this);
    return row;
  }

  /** Patches the node, so that it shows the attributes and children that `newer` was given. */
  show(newer: BuiltNode): void {
    if (newer !== this) newer.#retire();
    this.#isAsBuilt = newer === this;
    const made = new Set<Row>();
    if (!allFit(this.#rows, newer.#children)) this.#arrange(newer.#children, made);
    patchRows(this.#rows, newer.#children, made);
    for (const row of made) row.connect(false);
    this.#setAttributes(newer.#attributes);
    if (made.size > 0) announceRendered(this.#rows[0].first.parentNode);
  }

  /** A row that shows the node keeps it alive beyond the run of the function that built it. */
  override end(): void {
    const row = rowShowing(this.node);
    if (row && !this.ended) this.moveTo(row);
    else super.end();
  }

  #addChild(child: unknown): void {
    if (Array.isArray(child) && plainOf(child) === child) {
      for (const item of child) this.#addChild(item);
    } else if (child instanceof Node) {
      this.#addNode(child);
    } else {
      this.#children.push(new ValueChild(child));
    }
  }

  #addNode(node: Node): void {
    const built = builtNodes.get(node);
    if (built && this.#mayPatch(built)) this.#children.push(built);
    else if (node instanceof DocumentFragment) this.#addChild([...node.childNodes]);
    else this.#children.push(nodeChild(node as ChildNode));
  }

  /** A child with no key that was built elsewhere is somebody's own, and is only ever moved. */
  #mayPatch(child: BuiltNode): boolean {
    const { node, first, last } = child;
    const isWhole = isElement(node) || (node.firstChild === first && node.lastChild === last);
    return isWhole && !child.ended && (child.parent === this.parent || child.id !== child.kind);
  }

  #container(): ParentNode {
    return this.node instanceof HTMLTemplateElement ? this.node.content : this.node;
  }

  #fill(): void {
    const container = this.#container();
    this.#isAsBuilt = true;
    this.#rows = this.#children.map((child) => {
      const row = child.createRow(this);
      for (const node of nodesOf(row)) container.appendChild(node);
      row.connect(false);
      return row;
    });
    this.#setAttributes(this.#attributes);
  }

  #refill(): void {
    this.#retire();
    this.#fill();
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
    if (isElement(this.node)) {
      const container = this.#container();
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
    const { node } = this;
    if (!isElement(node)) return;
    if (attributes) this.#spread ??= new SpreadHole(this, node, SPREAD);
    this.#spread?.set(attributes);
    if (!this.parent) followOnlyOnPage(node, this);
  }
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
