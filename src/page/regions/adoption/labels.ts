import { commentsIn, isComment, isElement, nodesOf, type Span } from '../../../kernel/dom/nodes.js';
import { labelled, PORTAL } from '../../../kernel/lifecycle/markers/copies.js';
import { CLOSING } from '../../../kernel/lifecycle/markers/markers.js';
import type { Block } from '../block.js';
import { type MarkedArea, regionAt } from '../marked-area.js';
import { labelFor } from '../same-block.js';
import { BOUNDS, KEY } from './drawn-blocks.js';

// Labels say where each block begins and ends, and which key it has. They are written only when
// the page is about to be copied, so drawing a row costs nothing for them.

/** Labels the nodes of one block. */
export function labelBlock({ first, last }: Span, label: string): void {
  if (isElement(first)) first.setAttribute(KEY, label);
  // An include that has taken the place of the block's one element lends it its own markers.
  else if (isComment(first) && isComment(last) && !regionAt(first)) {
    first.data = BOUNDS.start + label;
    last.data = BOUNDS.end;
  }
}

/** Labels the live regions below `root`, and those of their blocks that `isWanted` accepts. */
export function labelRegions(root: Node, isWanted: (block: Block) => boolean): void {
  let portals = 0;
  for (const comment of commentsIn(root)) {
    const region = regionAt(comment);
    const where = region?.placeInCopy();
    if (region?.last !== comment || !where || !region.pattern) continue;
    const place = typeof where === 'string' ? where : String(portals++);
    if (place !== where) region.parent.element.setAttribute(PORTAL, place);
    comment.data = `${CLOSING} ${place}`;
    labelled.add(comment);
    blocksInOrder(region).forEach((block, index) => {
      if (isWanted(block)) labelBlock(block, labelFor(region.keyInCopy(block), index));
    });
  }
}

function blocksInOrder(region: MarkedArea): Block[] {
  const byNode = new Map(region.blocks().map((block) => [block.first, block]));
  return nodesOf(region).flatMap((node) => byNode.get(node) ?? []);
}
