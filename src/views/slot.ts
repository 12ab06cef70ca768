import { Markup } from '../dom/markup.js';
import type { Span } from '../dom/nodes.js';
import { clearBetween } from '../dom/nodes.js';
import { announceRendered } from '../dom/rendered.js';
import { UnsafeHTML } from '../dom/unsafe-html.js';
import type { Scope } from '../expression/scope.js';
import { scopeAt } from '../lifecycle/names/scopes.js';
import { IgnoredRegions } from '../lifecycle/registry/ignored-regions.js';
import { reconcile } from '../lists/keyed.js';
import type { Origin } from '../queue/report.js';
import { type Owner, runIn } from '../signals/owner.js';
import { Hole } from './hole.js';
import { holeText } from './hole-text.js';
import { templateFor } from './template.js';
import { type Filling, ViewBlock } from './view-block.js';

const ONE_HOLE = ['', ''];
const NO_BLOCKS: ViewBlock[] = [];

/** The blocks of the render in progress, outer ones first. They connect when all are in place. */
let unconnected: [Slot, ViewBlock[]][] | undefined;

/** The slots that have reported a repeated key. Once is enough, however often they render. */
const warned = /* @__PURE__ */ new WeakSet<Slot>();

const isView = (value: unknown): value is Filling =>
  value instanceof Markup && !(value instanceof UnsafeHTML);

/** Any item of a list can be a row, as a view that is one hole. */
const toView = (item: unknown): Filling => {
  if (isView(item)) return item;
  const template = templateFor(ONE_HOLE, false);
  return { template, values: [item], id: item instanceof Node ? item : template };
};

/**
 * A hole between tags. Text goes in its own text node, and all else between that and a comment.
 * It is also the scope of its views: one with no names, that leads to those of its present place.
 */
export class Slot extends Hole implements Scope, Span {
  first!: ChildNode;
  readonly last: Text;
  #blocks = NO_BLOCKS;
  /** The text, the node or the markup on show. */
  #content: string | Node | UnsafeHTML = '';

  constructor(parent: Owner | undefined, last: Text) {
    super(parent);
    this.last = last;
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

  /** Makes a slot within one of this slot's blocks. */
  nest(block: ViewBlock, node: Text): Slot {
    return new Slot(block, node);
  }

  override repair(): void {
    if (typeof this.#content === 'string') this.last.data = this.#content;
  }

  protected origin(): Origin {
    const { last } = this;
    return { element: last.parentElement ?? (last.parentNode as ShadowRoot | null)?.host };
  }

  protected override isLive(value: unknown): boolean {
    return super.isLive(value) && !(value instanceof Markup || value instanceof Node);
  }

  protected write(value: unknown): void {
    if (typeof value !== 'object' || !value) this.#show(holeText(value));
    else if (value instanceof Node || value instanceof UnsafeHTML) this.#show(value);
    else if (isView(value)) this.#showViews([value]);
    else if (Symbol.iterator in value) this.#showViews([...(value as unknown[])].map(toView));
    else this.#show(holeText(value));
  }

  #show(content: string | Node | UnsafeHTML): void {
    const before = this.#content;
    if (this.#blocks === NO_BLOCKS && isSame(content, before)) return;
    this.#content = content;
    if (this.first) {
      for (const block of this.#blocks) block.end();
      this.#blocks = NO_BLOCKS;
      clearBetween(this);
    }
    this.last.data = typeof content === 'string' ? content : '';
    if (typeof content === 'string') return;
    this.#open();
    this.distrustBlocks();
    const parent = this.last.parentNode;
    runIn(undefined, () =>
      this.last.before(content instanceof Node ? content : content.toNodes(parent)),
    );
    announceRendered(parent);
  }

  #open(): void {
    if (!this.first) this.last.before((this.first = new Comment()));
  }

  #showViews(views: Filling[]): void {
    if (this.#content !== '') this.#show('');
    const isOutermost = !unconnected;
    const batch = (unconnected ??= []);
    try {
      runIn(undefined, () => {
        this.#arrange(views, batch);
        this.#blocks.forEach((block, at) => {
          if (!block.isNew) block.patch(views[at]);
        });
      });
    } finally {
      if (isOutermost) {
        unconnected = undefined;
        for (const [slot, blocks] of batch) runIn(undefined, () => slot.#connect(blocks));
      }
    }
  }

  /** Gives each view a block that fits it. */
  #arrange(views: Filling[], batch: [Slot, ViewBlock[]][]): void {
    const blocks = this.#blocks;
    const fits = (block: ViewBlock, at: number): boolean => block.fits(views[at]);
    if (blocks.length === views.length && blocks.every(fits)) return;
    const made: ViewBlock[] = [];
    const keys = views.map(({ id }) => id);
    const maker = {
      create: (at: number): ViewBlock => made[made.push(new ViewBlock(this, views[at])) - 1],
      drop: (block: ViewBlock): void => block.end(),
    };
    batch.push([this, made]);
    this.#open();
    this.#blocks = reconcile(this, blocks, keys, maker);
    // A key that now has another template needs another block.
    const misfits = this.#blocks.filter((block, at) => !fits(block, at));
    for (const block of misfits) block.key = block;
    if (misfits[0]) this.#blocks = reconcile(this, this.#blocks, keys, maker);
    // Only a new row can repeat a key.
    if (made[0] && views[1]) this.#checkKeys(views);
  }

  #checkKeys(views: Filling[]): void {
    const keyed = views.filter((view) => isView(view) && view.id !== view.template);
    if (new Set(keyed.map(({ id }) => id)).size === keyed.length || warned.has(this)) return;
    warned.add(this);
    this.fail(new Error('A key is repeated. Every row is shown, but give each a key of its own.'));
  }

  #connect(blocks: ViewBlock[]): void {
    const { last } = this;
    const isBindable = last.isConnected && !new IgnoredRegions().coversPlaceOf(last);
    for (const block of blocks) block.connect(isBindable);
    if (blocks[0] && isBindable) announceRendered(last.parentNode);
  }
}

function isSame(one: unknown, other: unknown): boolean {
  return one instanceof UnsafeHTML && other instanceof UnsafeHTML
    ? one.html === other.html && one.bind === other.bind
    : one === other;
}
