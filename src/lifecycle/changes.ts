import { INERT } from '../dom/markup.js';
import { isComment, isElement } from '../dom/nodes.js';
import { anchorsAt, isVouchedFor } from './anchors.js';
import { registry } from './behaviours.js';
import { ignoreAttributes } from './shields.js';

/** What other code has done to the page, sifted from a batch of mutation records. */
export class Changes {
  readonly added = new Set<Node>();
  readonly removed = new Set<Node>();
  /** The comments next to a change. A morph may have rewritten them, which leaves no record. */
  readonly beside = new Set<Node>();
  /** Elements on which a registered attribute has come, gone or changed. */
  readonly edited = new Set<Element>();
  /** Elements on which `at-ignore` has come or gone. */
  readonly reshielded = new Set<Element>();
  /** Elements whose mark as the holder of unsafe HTML has come or gone. */
  readonly remarked = new Set<Element>();
  readonly #removals: MutationRecord[] = [];

  constructor(records: MutationRecord[]) {
    const ignore = ignoreAttributes();
    for (const record of records) {
      const name = record.attributeName;
      if (!name) this.#sift(record);
      else if (registry.byAttr.has(name)) this.edited.add(record.target as Element);
      else if (name === INERT) this.remarked.add(record.target as Element);
      else if (ignore.includes(name)) this.reshielded.add(record.target as Element);
    }
  }

  /** Hands the place of a removed row to the element that came in its stead, as by an outer swap. */
  passOnPlaces(): void {
    for (const { removedNodes, addedNodes, previousSibling, nextSibling } of this.#removals) {
      const [node] = removedNodes;
      if (!isElement(node) || node.isConnected || removedNodes[1]) continue;
      const heir = [
        ...addedNodes,
        this.#neighbour(previousSibling, 'previousSibling'),
        this.#neighbour(nextSibling, 'nextSibling'),
      ]
        .filter(isElement)
        .find((element) => this.added.has(element) && !anchorsAt(element)[0]);
      if (heir) for (const anchor of anchorsAt(node)) anchor.bequeath(node, heir);
    }
  }

  #neighbour(node: Node | null, side: 'previousSibling' | 'nextSibling'): Node | null {
    return node?.nodeType === 3 ? node[side] : node;
  }

  #sift(record: MutationRecord): void {
    const { addedNodes, removedNodes } = record;
    const { size } = this.removed;
    for (let at = 0; at < addedNodes.length; at++) this.#note(addedNodes[at], this.added);
    for (let at = 0; at < removedNodes.length; at++) this.#note(removedNodes[at], this.removed);
    if (this.removed.size > size) this.#removals.push(record);
    for (const node of [record.previousSibling, record.nextSibling]) {
      if (isComment(node)) this.beside.add(node);
    }
  }

  #note(node: Node, nodes: Set<Node>): void {
    const isForeign = isElement(node) ? !isVouchedFor(node, node.isConnected) : isComment(node);
    if (isForeign) nodes.add(node);
  }
}
