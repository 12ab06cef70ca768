import { detach, type Span } from '../../kernel/dom/nodes.js';
import { createMarkers, isMarker } from '../../kernel/lifecycle/markers/markers.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { NodeOwner, nodeOwnersOf } from '../../kernel/lifecycle/registry/node-owners.js';
import { shared } from '../../kernel/queue/shared.js';
import type { DrawnBlocks } from './adoption/drawn-blocks.js';
import { Block } from './block.js';
import type { Pattern } from './pattern.js';

/**
 * Where a region lies: inside its binding's element, after it, instead of it, or at the end of
 * another element.
 */
export type Place = 'inside' | 'after' | 'instead' | Element;

/** Where a region lies, and what is in it: all that adoption and morphs need to know of one. */
export abstract class MarkedArea extends NodeOwner implements Span {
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
  drawn?: DrawnBlocks;

  constructor(binding: Binding, original = '', place?: Place, drawn?: DrawnBlocks) {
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

  /** The blocks that the region shows, newest first. */
  blocks(): Block[] {
    const blocks: Block[] = [];
    for (let child = this.newestChild; child; child = child.olderSibling) {
      if (child instanceof Block) blocks.push(child);
    }
    return blocks;
  }

  /** Where a copy of the page says that it lies. Without that, its blocks are drawn afresh. */
  placeInCopy(): Place | 'replacing' | undefined {
    return this.place;
  }

  /** What a copy of the page knows one of its blocks by. */
  keyInCopy(block: Block): unknown {
    return 'key' in block ? block.key : undefined;
  }

  /** Puts back what other code has moved out from between the markers. */
  gather(): void {}

  /** The element that has the region's directive. */
  host(): Element | undefined {
    return this.parent.element;
  }

  protected override release(): void {
    shared.markers.delete(this.first);
  }
}

/** The live region that a node is a marker of. */
export function regionAt(node: Node | null): MarkedArea | undefined {
  return node ? nodeOwnersOf(node).find((nodeOwner) => nodeOwner instanceof MarkedArea) : undefined;
}
