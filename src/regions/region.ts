import { detach, type Span } from '../dom/nodes.js';
import { announceRendered } from '../dom/rendered.js';
import { preparations } from '../lifecycle/observer/sync.js';
import { GENERATED } from '../lifecycle/registry/behaviours.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { NodeOwner, nodeOwnersOf } from '../lifecycle/registry/node-owners.js';
import { shared } from '../queue/shared.js';
import { type Reaction, react } from '../signals/reaction.js';
import { Block } from './block.js';
import { followHtmxHistory } from './htmx-history.js';
import { connectCopy, type Pattern } from './pattern.js';
import { saveStateBelow } from './saved-state.js';
import { createMarkers, isMarker, restore, restoreSnapshots } from './snapshot.js';

/** Has every tree that arrives searched for the regions of a snapshot. Call it before the first. */
export function expectSnapshots(): void {
  if (globalThis.document && !preparations.has(restoreSnapshots)) followHtmxHistory();
  preparations.add(restoreSnapshots);
}

/**
 * The place between two comments where a binding shows its blocks. Lists, branches, portals and
 * includes are regions, so all come back from a snapshot and from a rewrite in the same way.
 */
export class Region extends NodeOwner implements Span {
  declare readonly parent: Binding;
  readonly first: ChildNode;
  readonly last: ChildNode;
  #driver?: Reaction;

  /** @param original The markup that the region replaces, or nothing if the page keeps that. */
  constructor(binding: Binding, original = '') {
    super(binding, binding.scope);
    ({ first: this.first, last: this.last } = createMarkers(original));
    shared.markers.add(this.first);
    this.attachTo(this.first);
    this.attachTo(this.last);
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

  /** Holds the place of the binding's element while that comes and goes. Untie the binding first. */
  lift(): void {
    const binding = this.parent;
    binding.attachTo(this.first);
    binding.element.parentNode!.insertBefore(this.first, binding.element);
    binding.element.parentNode!.insertBefore(this.last, binding.element.nextSibling);
  }

  /** Shows a copy of a pattern as the region's last block. `original` is one that is there already. */
  show(pattern: Pattern, original?: Element): Block {
    const copy = pattern.copy(original);
    const block = new Block(this, this.parent.scope, copy.first, copy.last);
    if (!original) this.last.before(copy.root);
    connectCopy(block, copy);
    announceRendered(this.last.parentNode);
    return block;
  }

  /** Keeps the region up to date with `render`, which goes before any effect in its blocks. */
  drive(render: () => void): void {
    const guarded = (): unknown => this.isIntact() && render();
    // Beside the region and not above it, as an effect ends what it owns whenever it runs again.
    this.#driver = react(guarded, this.parent);
  }

  /** Puts back what other code has moved out from between the markers. */
  gather(): void {}

  override settle(): void {
    if (this.#driver) this.#driver.settle();
    else super.settle();
  }

  override repair(): void {
    this.#driver?.execute();
  }

  override revert(): void {
    saveStateBelow(this);
    this.endChildren();
    if (this.isIntact()) restore(this);
  }

  override checkNodes(): Element | undefined {
    const isSound = this.ended || (this.isIntact() && this.first.isConnected);
    return isSound || !this.host()?.isConnected ? undefined : this.giveUp();
  }

  override nodeRemoved(): void {
    this.parent.end();
  }

  /**
   * Ends the binding and takes the page as it now is, since nodes that other code has rewritten
   * belong to that code. Returns the element to connect afresh. The state in the blocks carries over.
   */
  giveUp(): Element {
    const host = this.host()!;
    saveStateBelow(this);
    // A morph strips the mark from the elements that it has reused. The others are still ours.
    for (let block = this.newestChild; block; block = block.olderSibling) {
      if (!(block instanceof Block)) continue;
      for (const element of block.elements())
        if (element !== host && element.hasAttribute(GENERATED)) detach(element);
    }
    [this.first, this.last].filter(isMarker).forEach(detach);
    this.parent.end();
    // If the element is at the top of a row, only the ended block has tied it to the row's names.
    const around = this.parent.parent;
    if (around instanceof Block && around.elements().includes(host)) around.claim(host);
    return host;
  }

  /** The element that has the region's directive. */
  protected host(): Element | undefined {
    return this.parent.element;
  }

  protected override release(): void {
    shared.markers.delete(this.first);
  }
}

/** The live region that a node is a marker of. */
export function regionAt(node: Node | null): Region | undefined {
  return node ? nodeOwnersOf(node).find((nodeOwner) => nodeOwner instanceof Region) : undefined;
}
