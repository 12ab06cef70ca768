import type { Scope } from '../../expression/scope.js';
import { Owner } from '../../signals/owner.js';

/**
 * The field of a node that holds its newest owner. Ended ones are left for the next look-up to drop.
 * A `WeakMap` with an entry for each bound element would take a tenth of the time of a new row.
 */
const NEWEST = /* @__PURE__ */ Symbol();

type OwnedNode = Node & { [NEWEST]?: NodeOwner };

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

  attachTo(node: OwnedNode): void {
    this.previousOnNode = node[NEWEST];
    node[NEWEST] = this;
  }

  /** Undoes the last `attachTo` to that node. */
  detachFrom(node: OwnedNode): void {
    node[NEWEST] = this.previousOnNode;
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
export function nodeOwnersOf(node: OwnedNode): NodeOwner[] {
  const live: NodeOwner[] = [];
  for (let nodeOwner = node[NEWEST]; nodeOwner; nodeOwner = nodeOwner.previousOnNode) {
    if (nodeOwner.ended) continue;
    // The ended ones are unlinked on the way.
    const newer = live.at(-1);
    if (newer) newer.previousOnNode = nodeOwner;
    else node[NEWEST] = nodeOwner;
    live.push(nodeOwner);
  }
  return live;
}

/** The newest live owner of a node. */
export function nodeOwnerOf(node: OwnedNode): NodeOwner | undefined {
  let nodeOwner = node[NEWEST];
  while (nodeOwner?.ended) nodeOwner = nodeOwner.previousOnNode;
  return nodeOwner;
}

/** Whether Attune itself inserted or removed this node, and has dealt with all that is in it. */
export function isOwnMutation(node: OwnedNode): boolean {
  let nodeOwner = node[NEWEST];
  while (nodeOwner && !nodeOwner.ignoresOwnMutations()) nodeOwner = nodeOwner.previousOnNode;
  return nodeOwner !== undefined && nodeOwner.ended !== node.isConnected;
}
