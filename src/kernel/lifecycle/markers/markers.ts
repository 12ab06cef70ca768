import { parseHTML } from '../../dom/markup.js';
import { detach, isComment, nodesOf, type Span } from '../../dom/nodes.js';

// Generated nodes lie between two comments, the markers, and the first holds the markup that they
// stand for. Whoever copies the page, as some libraries do for Back, copies that markup too.
const OPENING = 'attune:';

/** The text of a closing marker. A label may follow it. */
export const CLOSING = '/attune';

/** Whether a node is an opening marker. */
export function isOpening(node: Node): boolean {
  return isComment(node) && node.data.startsWith(OPENING);
}

function isClosing(node: Node): boolean {
  return isComment(node) && node.data.startsWith(CLOSING);
}

/** Whether a node is still a marker. A morph may have made it a comment of the server's. */
export function isMarker(node: Node): boolean {
  return isOpening(node) || isClosing(node);
}

/** Makes text safe to stand in a comment. */
export function escapeComment(text: string): string {
  return text.replace(/[%<>]/g, encodeURIComponent);
}

/** The two markers for generated nodes that stand for the markup `original`. */
export function createMarkers(original: string): Span {
  return { first: new Comment(OPENING + escapeComment(original)), last: new Comment(CLOSING) };
}

/** The markup that an opening marker stands for, parsed as children of `parent`. */
export function originalOf(opening: Node, parent: Node | null): DocumentFragment {
  const html = (opening as Comment).data.slice(OPENING.length);
  return parseHTML(html.replace(/%(25|3C|3E)/g, decodeURIComponent), parent);
}

/** Puts the original markup in place of two markers and all between them. */
export function restore(markers: Span): void {
  const { first } = markers;
  first.before(originalOf(first, first.parentNode));
  nodesOf(markers).forEach(detach);
}

/** The closing marker that belongs to an opening one. */
export function closingOf(opening: ChildNode): ChildNode | null {
  let node: ChildNode | null = opening;
  for (let depth = 0; node; node = node.nextSibling) {
    if (isOpening(node)) depth++;
    else if (isClosing(node) && --depth === 0) break;
  }
  return node;
}
