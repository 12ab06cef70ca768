import { announceToLibraries } from '../../interop/rewrites.js';
import { Markup } from '../../kernel/dom/markup.js';
import { clearBetween, type Span } from '../../kernel/dom/nodes.js';
import { UnsafeHTML } from '../../kernel/dom/unsafe-html.js';
import type { Scope } from '../../kernel/expression/scope.js';
import { scopeAt } from '../../kernel/lifecycle/names/scopes.js';
import { IgnoredRegions } from '../../kernel/lifecycle/registry/ignored-regions.js';
import type { Origin } from '../../kernel/queue/report.js';
import { type Owner, runIn } from '../../kernel/signals/owner.js';
import { Hole, noteForeignNodesAround } from '../holes/hole.js';
import { holeText } from '../holes/hole-text.js';
import {
  allFit,
  arrangeRows,
  keyedNodes,
  patchRows,
  type Row,
  type RowContent,
  type RowHost,
} from './rows.js';
import { followTranslation, undoTranslation } from './translation.js';
import { oneHoleView } from './view-block.js';

/** What a slot can show in place of rows. */
type Single = string | Node | UnsafeHTML;

/** What connects the new rows of the render in progress, outer ones first. */
let pendingConnections: (() => void)[] | undefined;

/**
 * A hole between tags. Text goes in its own text node, and all else between a comment and that.
 * It is also the scope of its views: one with no names, that leads to those of its present place.
 * It shares blocks, patterns and the list engine with regions. Its ends are no markers, since a
 * view has no markup to come back from: it is repaired from its values.
 */
export class Slot extends Hole implements RowHost, Span {
  readonly last: Text;
  /** Only a slot that has shown more than text needs one. */
  #opening?: Comment;
  #single: Single = '';
  #rows?: Row[];

  constructor(parent: Owner | undefined, last: Text, opening?: Comment) {
    super(parent);
    this.last = last;
    this.#opening = opening;
    followTranslation();
  }

  get first(): ChildNode {
    return this.#opening ?? this.last;
  }

  /** A view may be rendered before the directives around it connect, so this is never kept. */
  get outer(): Scope {
    return scopeAt(this.last);
  }

  set outer(_scope: Scope | undefined) {}

  has(): boolean {
    return false;
  }

  get(): void {}

  createSlot(row: Owner, node: Text): Slot {
    return new Slot(row, node);
  }

  /** Takes the text that its node has for what it shows. Writing that again would clear a selection. */
  keepText(): void {
    this.#single = this.last.data;
  }

  override repair(): void {
    if (typeof this.#single === 'string') this.last.data = this.#single;
  }

  protected origin(): Origin {
    const parent = this.last.parentNode;
    const host = parent instanceof ShadowRoot ? parent.host : undefined;
    return { element: this.last.parentElement ?? host };
  }

  protected override needsRewrite(value: unknown): boolean {
    return value instanceof Node || super.needsRewrite(value);
  }

  override isLive(value: unknown): boolean {
    return super.isLive(value) && !(value instanceof Markup || value instanceof Node);
  }

  write(value: unknown): void {
    if (typeof value !== 'object' || value === null) {
      this.#showSingle(holeText(value));
      return;
    }
    const content = rowContentOf(value);
    if (content) this.#showRows([content]);
    else if (value instanceof Node || value instanceof UnsafeHTML) this.#showSingle(value);
    else if (isIterable(value)) this.#showRows(Array.from(value, toRowContent));
    else this.#showSingle(holeText(value));
  }

  #showSingle(single: Single): void {
    if (!this.#rows && this.#isShowing(single)) return;
    if (!this.last.parentNode) undoTranslation(this.last);
    this.#single = single;
    if (this.#opening) this.#clear();
    this.last.data = typeof single === 'string' ? single : '';
    if (typeof single !== 'string') runIn(undefined, () => this.#insert(single));
  }

  #isShowing(single: Single): boolean {
    const shown = this.#single;
    if (single instanceof UnsafeHTML && shown instanceof UnsafeHTML) {
      return single.html === shown.html && single.bind === shown.bind;
    }
    // A node that other code has moved within the page may stay there.
    const isLost =
      single instanceof Element &&
      !single.isConnected &&
      single.parentNode !== this.last.parentNode;
    return single === shown && !isLost;
  }

  #clear(): void {
    for (const row of this.#rows ?? []) row.end();
    this.#rows = undefined;
    clearBetween(this);
  }

  #open(): void {
    if (this.#opening) return;
    this.#opening = new Comment();
    this.last.before(this.#opening);
  }

  #insert(single: Node | UnsafeHTML): void {
    const parent = this.last.parentNode;
    this.#open();
    noteForeignNodesAround(this);
    this.last.before(single instanceof Node ? single : single.toNodes(parent));
    announceToLibraries(parent);
  }

  /** Directives connect when the outermost render is done, as they look at the nodes around them. */
  #showRows(contents: RowContent[]): void {
    if (this.#single !== '') this.#showSingle('');
    const isOutermost = !pendingConnections;
    const pending = pendingConnections ?? [];
    pendingConnections = pending;
    try {
      runIn(undefined, () => this.#updateRows(contents, pending));
    } finally {
      if (isOutermost) {
        pendingConnections = undefined;
        for (const connect of pending) runIn(undefined, connect);
      }
    }
  }

  #updateRows(contents: RowContent[], pending: (() => void)[]): void {
    const made = new Set<Row>();
    this.#rows ??= [];
    if (!allFit(this.#rows, contents)) {
      pending.push(() => this.#connect(made));
      this.#open();
      this.#rows = arrangeRows<RowHost>(this, this, this.#rows, contents, made);
    }
    patchRows(this.#rows, contents, made);
  }

  #connect(rows: Set<Row>): void {
    const { last } = this;
    const isBindable = last.isConnected && !new IgnoredRegions().coversPlaceOf(last);
    for (const row of rows) row.connect(isBindable);
    if (rows.size > 0 && isBindable) announceToLibraries(last.parentNode);
  }
}

function isView(value: unknown): value is RowContent {
  return value instanceof Markup && !(value instanceof UnsafeHTML);
}

function rowContentOf(value: unknown): RowContent | undefined {
  if (value instanceof Node) return keyedNodes.get(value);
  return isView(value) ? value : undefined;
}

function toRowContent(item: unknown): RowContent {
  return rowContentOf(item) ?? oneHoleView(item);
}

function isIterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value;
}
