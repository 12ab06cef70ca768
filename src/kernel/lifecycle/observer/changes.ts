import { INERT } from '../../dom/markup.js';
import { isComment, isElement } from '../../dom/nodes.js';
import { registry } from '../registry/behaviours.js';
import { ignoreAttributes } from '../registry/ignored-regions.js';
import { isOwnMutation, nodeOwnersOf } from '../registry/node-owners.js';

const FEW = 8;

/** What other code has done to the page, sifted from a batch of mutation records. */
export class Changes {
  /** The trees that hold what was added. */
  readonly added = new Set<Node>();
  /** The parents that have gained elements. */
  readonly entered = new Set<Node>();
  readonly removed = new Set<Node>();
  /** The comments next to a change. A morph may have rewritten them, which leaves no record. */
  readonly beside = new Set<Node>();
  /** Elements on which a registered attribute has come, gone or changed. */
  readonly edited = new Set<Element>();
  /** Elements on which `at-ignore` has come or gone. */
  readonly ignoreChanged = new Set<Element>();
  /** Elements whose mark as the holder of unsafe HTML has come or gone. */
  readonly inertChanged = new Set<Element>();
  readonly #removals: MutationRecord[] = [];

  constructor(records: MutationRecord[]) {
    const ignore = ignoreAttributes();
    for (const record of records) {
      const name = record.attributeName;
      if (!name) this.#sift(record);
      else if (registry.byAttribute.has(name)) this.edited.add(record.target as Element);
      else if (name === INERT) this.inertChanged.add(record.target as Element);
      else if (ignore.includes(name)) this.ignoreChanged.add(record.target as Element);
    }
  }

  /** Hands the place of a removed row to the element that came in its stead, as by an outer swap. */
  passOnPlaces(): void {
    for (const { removedNodes, addedNodes, previousSibling, nextSibling } of this.#removals) {
      const [node] = removedNodes;
      if (!isElement(node) || node.isConnected || removedNodes.length > 1) continue;
      const replacement = [
        ...addedNodes,
        this.#neighbour(previousSibling, 'previousSibling'),
        this.#neighbour(nextSibling, 'nextSibling'),
      ]
        .filter(isElement)
        .find((element) => this.added.has(element) && nodeOwnersOf(element).length === 0);
      if (replacement)
        for (const nodeOwner of nodeOwnersOf(node)) nodeOwner.replaceNode(node, replacement);
    }
  }

  #neighbour(node: Node | null, side: 'previousSibling' | 'nextSibling'): Node | null {
    return node?.nodeType === Node.TEXT_NODE ? node[side] : node;
  }

  #sift(record: MutationRecord): void {
    const added = foreignIn(record.addedNodes);
    const removed = foreignIn(record.removedNodes);
    if (added.length === 0 && removed.length === 0) return;
    const { target } = record;
    // One that has gone again, as a region's stand-in has, leaves nothing foreign behind.
    if (added.some((node) => isElement(node) && node.parentNode)) this.entered.add(target);
    // Where a swap has brought most of the children, one query on the parent finds them quicker.
    const isSwap = added.length > FEW && added.length * 2 > (target as Element).childElementCount;
    for (const node of isSwap ? [target] : added) this.added.add(node);
    for (const node of removed) this.removed.add(node);
    if (removed.length > 0) this.#removals.push(record);
    for (const node of [record.previousSibling, record.nextSibling]) {
      if (isComment(node)) this.beside.add(node);
    }
  }
}

/** The elements and comments that Attune has not inserted or removed itself. */
function foreignIn(nodes: NodeList): Node[] {
  const foreign: Node[] = [];
  const count = nodes.length;
  for (let index = 0; index < count; index++) {
    const node = nodes[index];
    if (isElement(node) ? !isOwnMutation(node) : isComment(node)) foreign.push(node);
  }
  return foreign;
}
