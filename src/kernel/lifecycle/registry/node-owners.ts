import type { Scope } from '../../expression/scope.js';
import { Owner } from '../../signals/owner.js';

/** The newest owner of each node. Ended ones are left for the next look-up to drop. */
const newest = /* @__PURE__ */ new WeakMap<Node, NodeOwner>();

/**
 * An owner that is attached to a node, so that what happens to the node can reach it. Bindings,
 * rows and branches are such owners.
 */
export abstract class NodeOwner extends Owner {
  /** The names that are seen at the node. */
  scope: Scope;
  /** The owner that was attached to the same node before this one. */
  previousOnNode: NodeOwner | undefined = undefined;

  constructor(parent: Owner | undefined, scope: Scope) {
    super(parent);
    this.scope = scope;
  }

  attachTo(node: Node): void {
    this.previousOnNode = newest.get(node);
    newest.set(node, this);
  }

  /** Undoes the last `attachTo` to that node. */
  detachFrom(node: Node): void {
    if (this.previousOnNode) newest.set(node, this.previousOnNode);
    else newest.delete(node);
  }

  /** The owner for what other code puts below the node. */
  ownerBelow(): Owner | undefined {
    return this.parent;
  }

  /** Whether all at and below the node was connected, or ended, with this owner. */
  ignoresOwnMutations(): boolean {
    return false;
  }

  /** Other code has put elements below the node. */
  noteForeignNodes(): void {}

  /** Other code has put `replacement` in the node's place. */
  replaceNode(_node: Node, _replacement: Element): void {}

  /** Other code may have rewritten the node. Returns an element that must be connected afresh. */
  checkNodes(): Element | undefined {
    return undefined;
  }

  /** The node has left the page. */
  nodeRemoved(): void {
    this.end();
  }
}

/** The live owners of a node, newest first. */
export function nodeOwnersOf(node: Node): NodeOwner[] {
  const live: NodeOwner[] = [];
  for (let nodeOwner = newest.get(node); nodeOwner; nodeOwner = nodeOwner.previousOnNode) {
    if (nodeOwner.ended) continue;
    // The ended ones are unlinked on the way.
    const newer = live.at(-1);
    if (newer) newer.previousOnNode = nodeOwner;
    else newest.set(node, nodeOwner);
    live.push(nodeOwner);
  }
  return live;
}

/** The newest live owner of a node. */
export function nodeOwnerOf(node: Node): NodeOwner | undefined {
  let nodeOwner = newest.get(node);
  while (nodeOwner?.ended) nodeOwner = nodeOwner.previousOnNode;
  return nodeOwner;
}

/** Whether Attune itself inserted or removed this node, and has dealt with all that is in it. */
export function isOwnMutation(node: Node): boolean {
  let nodeOwner = newest.get(node);
  while (nodeOwner && !nodeOwner.ignoresOwnMutations()) nodeOwner = nodeOwner.previousOnNode;
  return nodeOwner !== undefined && nodeOwner.ended !== node.isConnected;
}
