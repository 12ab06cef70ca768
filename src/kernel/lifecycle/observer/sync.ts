import { INERT } from '../../dom/markup.js';
import { isComment, parentOf } from '../../dom/nodes.js';
import { runIn } from '../../signals/owner.js';
import { nodeOwnersIn } from '../registry/behaviours.js';
import { connect } from '../registry/connect.js';
import { IgnoredRegions } from '../registry/ignored-regions.js';
import { type NodeOwner, nodeOwnerOf, nodeOwnersOf } from '../registry/node-owners.js';
import { releaseOutdated, releaseTree, repairTree } from '../registry/release.js';
import { Changes } from './changes.js';
import { observer } from './observer.js';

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
  // Other code may reset all attributes. Unsafe HTML must be marked again before anything connects.
  for (const element of changes.inertChanged) if (!element.hasAttribute(INERT)) repairTree(element);

  // A marker that is in use was inserted by its region, and holds nothing to connect.
  const roots = [...added].filter((node) => !(isComment(node) && nodeOwnerOf(node)));
  connect([...roots, ...stale], stale.length === 0);
}

/**
 * Has all that is bound at and below `root` check its nodes. Returns what must be connected afresh.
 */
function verify(root: Node): Element[] {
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

/**
 * Writes all bindings at and below `root` again, after other code has rewritten the markup. State
 * stays. Attune calls it by itself after the swaps and morphs of the libraries that it knows.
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
