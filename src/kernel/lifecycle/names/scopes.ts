import { parentOf } from '../../dom/nodes.js';
import type { Scope } from '../../expression/scope.js';
import type { Owner } from '../../signals/owner.js';
import { nodeOwnersIn } from '../registry/behaviours.js';
import { NodeOwner, nodeOwnerOf } from '../registry/node-owners.js';
import { Names, pageNames } from './names.js';

/** The field of a node that holds its own names. A `WeakMap` would slow each collection of garbage. */
const NAMES = /* @__PURE__ */ Symbol();

type NamedNode = Node & { [NAMES]?: Names };

/** The names that are seen at a node. One that has moved keeps the scope it was bound in. */
export function scopeAt(start: NamedNode | null): Scope {
  for (let node = start; node; node = parentOf(node)) {
    const nodeOwner = nodeOwnerOf(node);
    if (nodeOwner) return nodeOwner.scope;
    const names = node[NAMES];
    if (!names) continue;
    // With no binding to remember a scope, the node's place decides what lies outside.
    names.outer = scopeAt(parentOf(node));
    return names;
  }
  return pageNames;
}

/** The row, branch or view that a node lies in. It owns the bindings that are made there. */
export function blockAround(start: Node | null): Owner | undefined {
  for (let node = start; node; node = parentOf(node)) {
    const nodeOwner = nodeOwnerOf(node);
    if (nodeOwner) return nodeOwner.ownerBelow();
  }
  return undefined;
}

/** The node's own names, linked in if need be. `isFresh` says that nothing below is bound yet. */
export function namesAt(node: NamedNode, isFresh = false): Names {
  if (node === document) return pageNames;
  const outer = scopeAt(node);
  const names = node[NAMES] ?? new Names();
  if (names === outer) return names;
  node[NAMES] = names;
  names.outer = outer;
  if (isFresh) {
    for (let nodeOwner = nodeOwnerOf(node); nodeOwner; nodeOwner = nodeOwner.previousOnNode)
      insert(names, nodeOwner);
  } else {
    for (const owner of nodeOwnersIn(node).flatMap((nodeOwner) => nodeOwner.withDescendants()))
      if (owner instanceof NodeOwner) insert(names, owner);
  }
  return names;
}

/** Puts `names` into an owner's chain of scopes, just inside the scope that they extend. */
function insert(names: Names, nodeOwner: NodeOwner): void {
  if (nodeOwner.ended) return;
  if (nodeOwner.scope === names.outer) {
    // A row is a scope itself. What it shows gets the names; the row does not.
    if ((nodeOwner as unknown) !== nodeOwner.scope) nodeOwner.scope = names;
    return;
  }
  for (
    let scope: Scope | undefined = nodeOwner.scope;
    scope && scope !== names;
    scope = scope.outer
  ) {
    if (scope.outer === names.outer) scope.outer = names;
  }
}
