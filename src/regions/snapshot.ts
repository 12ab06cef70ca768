import { parseHTML } from '../dom/markup.js';
import { commentsIn, contains, detach, isComment, nodesOf, type Span } from '../dom/nodes.js';
import { IgnoredRegions } from '../lifecycle/registry/ignored-regions.js';
import { shared } from '../queue/shared.js';

// Generated nodes lie between two comments, and the first holds the markup that they stand for.
// Whoever copies the page, as htmx and Turbo do for Back, so copies the way to undo them too.
const OPENING = 'attune:';
const CLOSING = '/attune';

const isOpening = (node: Node): boolean => isComment(node) && node.data.startsWith(OPENING);
const isClosing = (node: Node): boolean => isComment(node) && node.data === CLOSING;

/** The two comments for generated nodes that stand for the markup `original`. */
export function createMarkers(original: string): Span {
  const first = new Comment(OPENING + original.replace(/[%<>]/g, encodeURIComponent));
  return { first, last: new Comment(CLOSING) };
}

/** Whether a node is still a marker. A morph may have made it a comment of the server's. */
export function isMarker(node: Node): boolean {
  return isOpening(node) || isClosing(node);
}

/** The markup that an opening comment stands for. */
export function originalOf(opening: Node, parent: Node | null): DocumentFragment {
  const html = opening.nodeValue!.slice(OPENING.length);
  return parseHTML(html.replace(/%(25|3C|3E)/g, decodeURIComponent), parent);
}

/** Puts the original markup in place of two markers and all between them. */
export function restore(markers: Span): void {
  const { first } = markers;
  first.before(originalOf(first, first.parentNode));
  nodesOf(markers).forEach(detach);
}

/**
 * Undoes all generated nodes at and below `root` that no live region answers for. Returns the
 * node that now holds the result: the parent, if `root` itself was a marker.
 */
export function restoreSnapshots(root: Node): Node {
  const parent = root.parentNode;
  for (const first of commentsIn(root)) {
    if (!isOpening(first) || shared.markers.has(first) || !contains(root, first)) continue;
    const last = closingOf(first);
    if (!last || new IgnoredRegions().coversPlaceOf(first)) continue;
    restore({ first, last });
    if (first === root) return parent!;
  }
  return root;
}

function closingOf(opening: ChildNode): ChildNode | null {
  let node: ChildNode | null = opening;
  for (let depth = 0; node; node = node.nextSibling) {
    if (isOpening(node)) depth++;
    else if (isClosing(node) && --depth === 0) break;
  }
  return node;
}
