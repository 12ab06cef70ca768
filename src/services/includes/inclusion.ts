import { clearBetween, detach, nodesOf, type Span } from '../../kernel/dom/nodes.js';
import { expectSnapshots, restoreSnapshots } from '../../kernel/lifecycle/markers/copies.js';
import { createMarkers } from '../../kernel/lifecycle/markers/markers.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { nodeOwnersOf } from '../../kernel/lifecycle/registry/node-owners.js';
import { releaseTree } from '../../kernel/lifecycle/registry/release.js';
import type { DrawnBlocks } from '../../page/regions/adoption/drawn-blocks.js';
import { Block } from '../../page/regions/block.js';
import type { Pattern } from '../../page/regions/pattern.js';
import { Region } from '../../page/regions/region.js';

/** The bindings whose attribute names what they include. */
export const askedByAttribute: WeakSet<Binding> = /* @__PURE__ */ new WeakSet();

/** The region that shows an included part: inside the binding's element, or in its place. */
export class Inclusion extends Region {
  readonly isOuter: boolean;
  /** The page and the part that it shows. */
  source = '';
  /** The element that holds the markers. */
  readonly container: Element;

  /** `drawn` is what the include showed when the page was copied for Back. */
  constructor(binding: Binding, isOuter: boolean, drawn?: DrawnBlocks) {
    const { element } = binding;
    expectSnapshots();
    element.childNodes.forEach(releaseTree);
    restoreSnapshots(element);
    super(binding, isOuter || drawn ? '' : element.innerHTML, undefined, drawn);
    this.isOuter = isOuter;
    this.container = isOuter ? (element.parentNode as Element) : element;
    if (isOuter) this.#handOver({ first: element, last: element }, this);
    else if (!drawn) element.replaceChildren(this.first, this.last);
  }

  /** Shows a part in place of the last one. */
  fill(pattern: Pattern, source: string): void {
    this.source = source;
    this.endChildren();
    this.pattern = pattern;
    const { drawn } = this;
    const [copied] = drawn?.take([this.keyInCopy()]) ?? [];
    this.drawn = undefined;
    if (!copied) clearBetween(this);
    // A snapshot is to bring the element back with the path that it has now.
    if (this.isOuter) {
      this.first.nodeValue = createMarkers(this.parent.element.outerHTML).first.nodeValue;
    }
    if (copied) drawn?.connect(new Block(this, this.parent.scope, copied.first, copied.last));
    else this.show(pattern);
  }

  /** Only an include that an attribute asks for comes back by itself, to take its nodes over. */
  override placeInCopy(): 'inside' | 'replacing' | undefined {
    if (!askedByAttribute.has(this.parent)) return undefined;
    return this.isOuter ? 'replacing' : 'inside';
  }

  /** A hash of the part, so that copied nodes are taken over only if it is still what they show. */
  override keyInCopy(): number {
    const markup = this.pattern ? new XMLSerializer().serializeToString(this.pattern.root) : '';
    let hash = 0;
    for (const letter of this.source + markup) hash = (hash * 31 + letter.charCodeAt(0)) | 0;
    return hash;
  }

  /** The elements that stand for the include on the page. */
  elements(): Element[] {
    return this.isOuter ? this.blocks().flatMap((block) => block.elements()) : [this.container];
  }

  override revert(): void {
    const { element } = this.parent;
    if (this.isOuter && this.isIntact()) this.#handOver(this, { first: element, last: element });
    else super.revert();
    this.end();
  }

  override host(): Element {
    return this.container;
  }

  /**
   * Puts the markers in the element's place, or the reverse. What is bound to the element goes
   * along, so that its `at-bind` works on, and a row or a branch that it was keeps its ends.
   */
  #handOver(from: Span, to: Span): void {
    const nodeOwners = nodeOwnersOf(from.first).filter((nodeOwner) => nodeOwner !== this);
    for (const nodeOwner of nodeOwners) nodeOwner.detachFrom(from.first);
    for (const nodeOwner of nodeOwners.reverse()) nodeOwner.attachTo(to.first);
    const block = this.parent.parent;
    if (block instanceof Block) {
      if (block.first === from.first) block.first = to.first;
      if (block.last === from.last) block.last = to.last;
    }
    if (!to.first.parentNode) {
      for (const node of [to.first, to.last]) from.first.parentNode?.insertBefore(node, from.first);
    }
    nodesOf(from).forEach(detach);
  }
}
