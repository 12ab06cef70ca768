import { Owner } from '../signals/owner.js';
import { INERT, Markup, parseHTML, trusted, UnsafeHTML } from './markup.js';
import { detach, isComment } from './nodes.js';
import { checkNotScript } from './safety.js';

/** A value as text. `null` and `undefined` are empty. */
export function toText(value: unknown): string {
  return value === null || value === undefined ? '' : String(value);
}

/** Makes text the content of an element, keeping its text node, and so any selection in it. */
export function writeText(element: Element, value: unknown): void {
  const text = toText(value);
  const node = element.firstChild;
  if (node?.nodeType !== 3 || node.nextSibling) element.textContent = text;
  else if (node.nodeValue !== text) node.nodeValue = text;
}

/** Makes markup the content of an element. Anything that is not marked as markup is text. */
export function writeContent(element: Element, value: unknown, previous: unknown): unknown {
  if (value instanceof Markup) return value.renderInto(element, previous);
  if (previous instanceof Owner) previous.end();
  if (previous) element.removeAttribute(INERT);
  writeText(element, value);
  return undefined;
}

/** Puts markup or text in place of an element. */
export function writeOuter(element: Element, value: unknown): void {
  checkNotScript(element.parentNode);
  if (!(value instanceof Markup)) {
    element.replaceWith(toText(value));
  } else if (value instanceof UnsafeHTML) {
    element.replaceWith(unsafeNodes(value, element.parentNode));
  } else {
    const holder = document.createElement('div');
    value.renderInto(holder, undefined);
    element.replaceWith(...holder.childNodes);
  }
}

/** Writes the document of an iframe. Text is escaped. */
export function writeFrameDocument(element: Element, value: unknown): unknown {
  const holder = document.createElement('div');
  if (!(value instanceof UnsafeHTML)) writeContent(holder, value, undefined);
  const html = value instanceof UnsafeHTML ? value.html : holder.innerHTML;
  if (element.getAttribute('srcdoc') !== html) {
    element.setAttribute('srcdoc', trusted().createHTML(html));
  }
  return undefined;
}

/** The nodes of `unsafeHTML`, for a place that has no element of its own to mark as inert. */
export function unsafeNodes({ html, bind }: UnsafeHTML, parent: Node | null): DocumentFragment {
  const nodes = parseHTML(html, parent);
  if (bind) return nodes;
  for (const root of nodes.children) root.setAttribute(INERT, 'self');
  // A comment cannot be marked, and could pose as a snapshot whose markup would be bound.
  [...nodes.childNodes].filter(isComment).forEach(detach);
  return nodes;
}
