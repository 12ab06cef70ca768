import { detach, type Span } from '../../kernel/dom/nodes.js';
import { preparations } from '../../kernel/lifecycle/observer/sync.js';
import { GENERATED } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { NodeOwner, nodeOwnersOf } from '../../kernel/lifecycle/registry/node-owners.js';
import { shared } from '../../kernel/queue/shared.js';
import { type Reaction, react } from '../../kernel/signals/reaction.js';
import { announceRendered } from '../rendered.js';
import { Block } from './block.js';
import { type Drawn, hooks } from './hooks.js';
import { connectCopy, type Pattern } from './pattern.js';
import { createMarkers, isMarker, restore, restoreSnapshots } from './snapshot.js';

/**
 * Where a region lies: inside its binding's element, after it, instead of it, or at the end of
 * another element.
 */
export type Place = 'inside' | 'after' | 'instead' | Element;

/** Has every tree that arrives searched for copies of regions. Call it before the first region. */
export function expectSnapshots(): void {
  preparations.add(restoreSnapshots);
}

/**
 * The place between two comments where a binding shows its blocks. Lists, branches, portals and
 * includes are regions, so all come back from a snapshot and from a rewrite in the same way.
 */
export class Region extends NodeOwner implements Span {
  declare readonly parent: Binding;
  first!: ChildNode;
  last!: ChildNode;
  /** Without one, whoever makes the region puts its markers on the page. */
  readonly place?: Place;
  /** The markup that the region replaces, or nothing if the page keeps that. */
  original: string;
  /** What the region's blocks are copies of. Without one, they are never adopted. */
  pattern?: Pattern;
  /** The blocks that were on the page before the region, until it has adopted them. */
  drawn?: Drawn;
  #driver?: Reaction;

  constructor(binding: Binding, original = '', place?: Place, drawn?: Drawn) {
    super(binding, binding.scope);
    this.place = place;
    this.original = original;
    this.drawn = drawn;
    const { element } = binding;
    // The element comes and goes, so its binding moves to a marker.
    if (place === 'instead') binding.detachFrom(element);
    this.takeMarkers(drawn ?? createMarkers(original));
    if (!drawn) this.insertMarkers(element);
    else if (place === 'instead') detach(element);
  }

  /** Makes two comments the ends of the region. */
  takeMarkers({ first, last }: Span): void {
    this.first = first;
    this.last = last;
    shared.markers.add(first);
    this.attachTo(first);
    this.attachTo(last);
    if (this.place === 'instead') this.parent.attachTo(first);
  }

  /** Puts the markers in the region's place, as seen from `element`. */
  insertMarkers(element: Element): void {
    const { place, first, last } = this;
    if (place === 'inside') element.replaceChildren(first, last);
    else if (place === 'after') element.after(first, last);
    else if (place === 'instead') {
      element.parentNode?.insertBefore(first, element);
      element.parentNode?.insertBefore(last, element.nextSibling);
    } else place?.append(first, last);
  }

  /** Whether both markers are as the region left them. */
  isIntact(): boolean {
    const { first, last } = this;
    return (
      !!first.parentNode &&
      first.parentNode === last.parentNode &&
      isMarker(first) &&
      isMarker(last)
    );
  }

  /**
   * Shows a pattern as the region's last block: the drawn nodes if there are any, or else a copy.
   * `original` is the element that the pattern was made from, if that is to serve as the copy.
   */
  show(pattern: Pattern, original?: Element): Block {
    const { drawn } = this;
    this.drawn = undefined;
    this.pattern = pattern;
    const adopted = drawn?.take([undefined])[0];
    if (adopted) {
      const block = new Block(this, this.parent.scope, adopted.first, adopted.last);
      drawn.connect(block);
      return block;
    }
    const copy = pattern.copy(original);
    const block = new Block(this, this.parent.scope, copy.first, copy.last);
    if (!original) this.last.before(copy.root);
    connectCopy(block, copy);
    announceRendered(this.last.parentNode);
    return block;
  }

  /** The blocks that the region shows, newest first. */
  blocks(): Block[] {
    const blocks: Block[] = [];
    for (let child = this.newestChild; child; child = child.olderSibling) {
      if (child instanceof Block) blocks.push(child);
    }
    return blocks;
  }

  /** Keeps the region up to date with `render`, which goes before any effect in its blocks. */
  drive(render: () => void): void {
    // Beside the region and not above it, as an effect ends what it owns whenever it runs again.
    this.#driver = react(() => this.isIntact() && render(), this.parent);
  }

  /** Puts back what other code has moved out from between the markers. */
  gather(): void {}

  /** The element that has the region's directive. */
  host(): Element | undefined {
    return this.parent.element;
  }

  override settle(): void {
    if (this.#driver) this.#driver.settle();
    else super.settle();
  }

  override repair(): void {
    this.#driver?.execute();
  }

  override revert(): void {
    hooks.saveState?.(this);
    this.endChildren();
    if (this.isIntact()) restore(this);
  }

  override checkNodes(): Element | undefined {
    const host = this.host();
    if (this.ended || (this.isIntact() && this.first.isConnected) || !host?.isConnected) return;
    // The region around goes first, as it compares its rewritten row with its pattern.
    const around = this.parent.parent;
    const stale = around instanceof Block ? around.checkNodes() : undefined;
    return this.ended || hooks.recover?.(this) ? stale : this.giveUp(host);
  }

  override nodeRemoved(): void {
    this.parent.end();
  }

  /**
   * Ends the binding and takes the page as it now is, since nodes that other code has rewritten
   * belong to that code. Returns the host, which is to be connected afresh.
   */
  giveUp(host: Element): Element {
    hooks.saveState?.(this);
    // A morph strips the mark from the elements that it has reused. The others are still ours.
    for (const element of this.blocks().flatMap((block) => block.elements())) {
      if (element !== host && element.hasAttribute(GENERATED)) detach(element);
    }
    [this.first, this.last].filter(isMarker).forEach(detach);
    this.parent.end();
    // If the element is at the top of a row, only the ended block has given it the row's variables.
    const around = this.parent.parent;
    if (around instanceof Block && around.elements().includes(host)) around.claim(host);
    return host;
  }

  protected override release(): void {
    shared.markers.delete(this.first);
  }
}

/** The live region that a node is a marker of. */
export function regionAt(node: Node | null): Region | undefined {
  return node ? nodeOwnersOf(node).find((nodeOwner) => nodeOwner instanceof Region) : undefined;
}
