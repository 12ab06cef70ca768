import { commentsIn } from '../../dom/nodes.js';
import { candidatesIn } from './behaviours.js';
import { type NodeOwner, nodeOwnersOf } from './node-owners.js';

/** The live owners at and below `root`. An element's come before those of its descendants. */
export function nodeOwnersIn(root: Node): NodeOwner[] {
  const nodes = [...candidatesIn(root), ...commentsIn(root)];
  return nodes.flatMap((node) => nodeOwnersOf(node).reverse());
}
