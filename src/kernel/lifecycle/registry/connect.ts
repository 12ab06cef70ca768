import { contains, elementsIn, parentOf } from '../../dom/nodes.js';
import { fire } from '../../queue/fire.js';
import { restoreSnapshots } from '../markers/copies.js';
import { blockAround, scopeAt } from '../names/scopes.js';
import { appliesTo, candidatesIn, matchesOn, registry } from './behaviours.js';
import { Binding, type Match } from './binding.js';
import { IgnoredRegions } from './ignored-regions.js';
import { nodeOwnerOf, nodeOwnersOf } from './node-owners.js';

/** Up to this many elements, asking each is quicker than a query on their tree. */
const FEW = 8;

/**
 * Connects, in document order, whatever at and below the nodes is not connected yet. `isFresh` says
 * that they are new to the page. Those that have left it are passed over.
 */
export function connect(nodes: Node[], isFresh: boolean, selector?: string): void {
  let roots = outermost(nodes);
  if ((HAS_REGIONS || HAS_DRAWN) && registry.expectsSnapshots)
    roots = outermost(roots.map(restoreSnapshots));
  // The dev script looks for mistakes in each, before any directive has changed it.
  if (DEV) for (const root of roots) fire(document, 'attune:connecting', root);
  const ignored = new IgnoredRegions();
  const order = new ConnectOrder(isFresh);
  for (const root of roots) {
    const tree = root.getRootNode();
    if (parentOf(tree) && ignored.coversPlaceOf(tree)) continue;
    const elements = selector ? elementsIn(root, selector) : candidatesIn(root);
    // Most trees have nothing to keep out of, which a browser tells quickly for all their elements.
    const isOpen = !IS_DRAWING && elements.length > FEW && ignored.isOpen(root);
    for (const element of elements) {
      order.reach(element);
      connectElement(element, order, isOpen ? undefined : ignored);
    }
  }
  order.reach();
}

function connectElement(element: Element, order: ConnectOrder, ignored?: IgnoredRegions): void {
  for (const match of matchesOn(element)) {
    if (!isWanted(element, match)) continue;
    // An earlier behaviour may have taken the element away.
    if (!element.isConnected || ignored?.covers(element)) return;
    order.add(new Binding(blockAround(element), scopeAt(element), element, match));
  }
}

export function isWanted(element: Element, { behaviour }: Match): boolean {
  const isBound =
    nodeOwnerOf(element) && bindingsAt(element).some(({ match }) => match.behaviour === behaviour);
  return !isBound && appliesTo(behaviour, element);
}

export function bindingsAt(element: Element): Binding[] {
  return nodeOwnersOf(element).filter((nodeOwner) => nodeOwner instanceof Binding);
}

/**
 * Starts bindings as they come in document order, but holds back those that follow the children.
 */
export class ConnectOrder {
  readonly #isFresh: boolean;
  readonly #held: Binding[] = [];

  constructor(isFresh: boolean) {
    this.#isFresh = isFresh;
  }

  /** Starts the held bindings whose children are done, now that connecting has come to `element`. */
  reach(element?: Element): void {
    let innermost = this.#held.at(-1);
    while (innermost && !contains(innermost.element, element)) {
      this.#held.pop();
      innermost.start(false);
      innermost = this.#held.at(-1);
    }
  }

  add(binding: Binding): void {
    if (binding.match.behaviour.order === 'after-children') this.#held.push(binding);
    else binding.start(this.#isFresh);
  }
}

/** The nodes that are in the page and not within another of them, in document order. */
export function outermost(nodes: Node[]): Node[] {
  const sorted = nodes.filter((node) => node.isConnected).sort(byDocumentOrder);
  const found: Node[] = [];
  for (const node of sorted) {
    const last = found.at(-1);
    if (!last || !contains(last, node)) found.push(node);
  }
  return found;
}

function byDocumentOrder(left: Node, right: Node): number {
  // Comparing positions walks the siblings, and most batches come in order.
  if ((right as Element).nextElementSibling === left) return 1;
  return left.compareDocumentPosition(right) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
