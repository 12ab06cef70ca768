import { INERT } from '../../dom/markup.js';
import { contains, isComment, parentOf } from '../../dom/nodes.js';
import { runIn } from '../../signals/owner.js';
import { nodeOwnersIn } from '../registry/behaviours.js';
import { connectTrees, releaseOutdated, releaseTree, repairTree } from '../registry/connect.js';
import { IgnoredRegions } from '../registry/ignored-regions.js';
import { type NodeOwner, nodeOwnerOf, nodeOwnersOf } from '../registry/node-owners.js';
import { Changes } from './changes.js';
import { observer } from './observer.js';

/** Steps that a tree goes through before it is connected. One may name a wider tree to connect. */
export const preparations = /* @__PURE__ */ new Set<(root: Node) => Node>();

/** Brings the bindings in line with what other code has done to the page. */
export function syncMutations(records: MutationRecord[]): void {
  const changes = new Changes(records);
  const { added, removed, edited } = changes;
  const ignored = new IgnoredRegions();
  changes.entered.forEach(noteForeignNodesAbove);

  // Regions go first, while their rows still have the state that they are to keep.
  const stale: Node[] = [];
  for (const node of [...removed, ...changes.beside]) {
    for (const nodeOwner of nodeOwnersOf(node)) stale.push(...verified(nodeOwner));
  }
  changes.passOnPlaces();
  for (const node of removed) if (!node.isConnected) stale.push(...release(node));
  for (const element of edited) {
    if (releaseOutdated(element)) stale.push(element);
  }
  for (const element of changes.ignoreChanged) {
    if (ignored.isIgnored(element)) releaseTree(element);
    else stale.push(element);
  }
  // htmx's settle resets all attributes. Unsafe HTML must be marked again before anything connects.
  for (const element of changes.inertChanged) if (!element.hasAttribute(INERT)) repairTree(element);

  // A marker that is in use was inserted by its region, and holds nothing to connect.
  const roots = [...added].filter((node) => !(isComment(node) && nodeOwnerOf(node)));
  connect([...roots, ...stale], stale.length === 0);
}

/** Readies trees and connects them. Those that have left the page are passed over. */
export function connect(roots: Node[], isFresh: boolean, selector?: string): void {
  let trees = outermost(roots);
  for (const prepare of preparations) trees = outermost(trees.map(prepare));
  if (trees.length > 0) connectTrees(trees, isFresh, selector);
}

/**
 * Has all that is bound at and below `root` check its nodes. Returns what must be connected afresh.
 */
export function verify(root: Node): Element[] {
  return nodeOwnersIn(root).flatMap(verified);
}

/** A portal's content may leave while its template stays, so even here something may be due. */
function release(root: Node): Element[] {
  const nodeOwners = nodeOwnersIn(root);
  const stale = nodeOwners.flatMap(verified);
  for (const nodeOwner of nodeOwners.reverse()) nodeOwner.nodeRemoved();
  return stale;
}

function verified(nodeOwner: NodeOwner): Element[] {
  const stale = nodeOwner.checkNodes();
  return stale ? [stale] : [];
}

function noteForeignNodesAbove(start: Node): void {
  for (let node: Node | null = start; node; node = parentOf(node)) {
    if (nodeOwnerOf(node)) for (const nodeOwner of nodeOwnersOf(node)) nodeOwner.noteForeignNodes();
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

/**
 * Writes all bindings at and below `root` again, after other code has rewritten the markup. State
 * stays. Attune calls it by itself after the swaps and morphs of htmx and Turbo.
 *
 * @example
 * Idiomorph.morph(panel, html);
 * refresh(panel);
 */
export function refresh(root: Node = document): void {
  runIn(undefined, () => {
    observer.catchUp();
    connect(verify(root), false);
    repairTree(root);
  });
}
