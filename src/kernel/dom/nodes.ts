// The values of `Node`'s constants, which a minifier can put in place.
const ELEMENT_NODE = 1;
const COMMENT_NODE = 8;
const FRAGMENT_NODE = 11;

/** A run of siblings. */
export interface Span {
  first: ChildNode;
  last: ChildNode;
}

/** Whether a node is an element. Unlike `instanceof`, it holds for those of other frames too. */
export function isElement(node: Node | null | undefined): node is Element {
  return node?.nodeType === ELEMENT_NODE;
}

/** Whether a node is a comment. */
export function isComment(node: Node | null | undefined): node is Comment {
  return node?.nodeType === COMMENT_NODE;
}

/** Whether a node shows nothing: a comment, or only white space. */
export function isBlank(node: Node): boolean {
  return !isElement(node) && (isComment(node) || !node.nodeValue?.trim());
}

/** A member of an element, even one that a form hides behind a field of the same name. */
export function native<E extends Element, Key extends keyof E>(element: E, key: Key): E[Key] {
  return Reflect.get(Object.getPrototypeOf(element), key, element);
}

/** `element.closest(selector)`, whatever the fields of a form are called. */
export function closest(element: Element, selector: string): Element | null {
  return Element.prototype.closest.call(element, selector);
}

/** `node.contains(other)`, whatever the fields of a form are called. */
export function contains(node: Node, other: Node | undefined): boolean {
  return Node.prototype.contains.call(node, other ?? null);
}

/** Takes a node out of its parent. A form's `remove` may be a field. */
export function detach(node: Node): void {
  node.parentNode?.removeChild(node);
}

/** The parent of a node, or the host of a shadow root. */
export function parentOf(node: Node): Node | null {
  return node.parentNode ?? (node.nodeType === FRAGMENT_NODE ? (node as ShadowRoot).host : null);
}

/** The nodes of a span. */
export function nodesOf({ first, last }: Span): ChildNode[] {
  const nodes = [first];
  for (let node = first; node !== last && node.nextSibling; node = node.nextSibling) {
    nodes.push(node.nextSibling);
  }
  // If other code has taken the last node away, what follows the first is not known to be ours.
  return nodes.at(-1) === last ? nodes : [first, last];
}

/** The elements at and below `root` that match, in document order. */
export function elementsIn(root: Node, selector: string): Element[] {
  if (!canBeQueried(root)) return [];
  const found: Element[] =
    isElement(root) && Element.prototype.matches.call(root, selector) ? [root] : [];
  const below = root.querySelectorAll(selector);
  // Counting is several times faster than a NodeList's iterator.
  const count = below.length;
  for (let index = 0; index < count; index++) found.push(below[index]);
  return found;
}

/** The comments at and below `root`, in document order. */
export function commentsIn(root: Node): Comment[] {
  const found = isComment(root) ? [root] : [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  while (walker.nextNode()) found.push(walker.currentNode as Comment);
  return found;
}

/** The selector for elements that have an attribute. */
export function withAttribute(name: string): string {
  return `[${name.replace(/[^\w-]/gu, '\\$&')}]`;
}

/** Whether a node can hold elements: an element, a document or a fragment. */
export function canBeQueried(node: Node): node is ParentNode {
  return 'querySelector' in node;
}

/** Removes all between the two ends of a span. */
export function clearBetween({ first, last }: Span): void {
  if (first.nextSibling === last) return;
  if (!first.previousSibling && !last.nextSibling) {
    first.parentNode?.replaceChildren(first, last);
    return;
  }
  for (const node of nodesOf({ first, last }).slice(1, -1)) detach(node);
}
