import { commentsIn } from '../dom/nodes.js';
import type { Scope } from '../expression/scope.js';
import { Owner } from '../signals/owner.js';
import { candidatesIn } from './behaviours.js';

/** The newest anchor of each node. Ended ones are left for the next look-up to drop. */
const newest = /* @__PURE__ */ new WeakMap<Node, Anchor>();

/** An owner that is tied to a node, so that what happens to the node can reach it. */
export abstract class Anchor extends Owner {
  /** The names that are seen at the node. */
  scope: Scope;
  /** The anchor that was tied to the same node before this one. */
  earlier: Anchor | undefined = undefined;

  constructor(parent: Owner | undefined, scope: Scope) {
    super(parent);
    this.scope = scope;
  }

  tie(node: Node): void {
    this.earlier = newest.get(node);
    newest.set(node, this);
  }

  /** Undoes the last `tie` to that node. */
  untie(node: Node): void {
    if (this.earlier) newest.set(node, this.earlier);
    else newest.delete(node);
  }

  /** The owner for what other code puts below the node. */
  ownerBelow(): Owner | undefined {
    return this.parent;
  }

  /** Whether all at and below the node was connected, or ended, with this anchor. */
  vouches(): boolean {
    return false;
  }

  /** Other code has put elements below the node. */
  distrust(): void {}

  /** Other code has put `heir` in the node's place. */
  bequeath(_node: Node, _heir: Element): void {}

  /** Other code may have rewritten the node. Returns an element that must be connected afresh. */
  verify(): Element | undefined {
    return undefined;
  }

  /** The node has left the page. */
  leave(): void {
    this.end();
  }
}

/** The live anchors of a node, newest first. */
export function anchorsAt(node: Node): Anchor[] {
  const live: Anchor[] = [];
  for (let anchor = newest.get(node); anchor; anchor = anchor.earlier) {
    if (anchor.ended) continue;
    if (live[0]) live.at(-1)!.earlier = anchor;
    else newest.set(node, anchor);
    live.push(anchor);
  }
  return live;
}

/** The newest live anchor of a node. */
export function anchorAt(node: Node): Anchor | undefined {
  let anchor = newest.get(node);
  while (anchor?.ended) anchor = anchor.earlier;
  return anchor;
}

/** Whether Attune itself inserted or removed this node, and has dealt with all that is in it. */
export function isVouchedFor(node: Node): boolean {
  let anchor = newest.get(node);
  while (anchor && !anchor.vouches()) anchor = anchor.earlier;
  return !!anchor && anchor.ended !== node.isConnected;
}

/** The live anchors at and below `root`. An element's come before those of its descendants. */
export function anchorsIn(root: Node): Anchor[] {
  const nodes = [...candidatesIn(root), ...commentsIn(root)];
  return nodes.flatMap((node) => anchorsAt(node).reverse());
}
