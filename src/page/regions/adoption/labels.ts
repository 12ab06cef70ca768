import { commentsIn, isComment, isElement, nodesOf, type Span } from '../../../kernel/dom/nodes.js';
import type { Block } from '../block.js';
import { type Region, regionAt } from '../region.js';
import { CLOSING, escapeComment } from '../snapshot.js';

// Labels say where each block begins and ends, and which key it has. They are written only when
// the page is about to be copied, so drawing a row costs nothing for them.

/** The attribute that labels a block of one element. */
export const KEY = 'data-attune-key';

/** The attribute that pairs a portal's template with its content, which lies elsewhere. */
export const PORTAL = 'data-attune-portal';

/** The text of the comments that label the two ends of any other block. The key follows `start`. */
export const BOUNDS = { start: 'attune[', end: 'attune]' } as const;

/**
 * The closing markers that were labelled on this page. Only their copies are adopted, since these
 * nodes have been bound once, and may have listeners left.
 */
export const labelled: WeakSet<Node> = /* @__PURE__ */ new WeakSet();

/** A key as text. An object is known by its `id`, or else by its place in the list. */
export function labelFor(key: unknown, index: number): string {
  const name = (key as { id?: unknown } | undefined)?.id ?? key ?? '';
  return typeof name === 'object' ? `%#${index}` : escapeComment(String(name));
}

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
    if (region?.last !== comment || !region.place || !region.pattern) continue;
    const place = typeof region.place === 'string' ? region.place : String(portals++);
    if (place !== region.place) region.parent.element.setAttribute(PORTAL, place);
    comment.data = `${CLOSING} ${place}`;
    labelled.add(comment);
    blocksInOrder(region).forEach((block, index) => {
      const key = 'key' in block ? block.key : undefined;
      if (isWanted(block)) labelBlock(block, labelFor(key, index));
    });
  }
}

function blocksInOrder(region: Region): Block[] {
  const byNode = new Map(region.blocks().map((block) => [block.first, block]));
  return nodesOf(region).flatMap((node) => byNode.get(node) ?? []);
}
