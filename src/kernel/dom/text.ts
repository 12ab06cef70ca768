import { Owner } from '../signals/owner.js';
import { isUnfinished } from '../signals/readable.js';
import { INERT, Markup, trusted } from './markup.js';
import { checkNotScript } from './safety.js';

/** A value as text. `null` and `undefined` are empty. */
export function toText(value: unknown): string {
  return String(value ?? '');
}

/** Makes text the content of an element, keeping its text node, and so any selection in it. */
export function writeText(element: Element, value: unknown): void {
  const text = isUnfinished(value) ? '' : toText(value);
  const node = element.firstChild;
  if (element.localName === 'script') writeJSON(element, text);
  else if (node?.nodeType !== Node.TEXT_NODE || node.nextSibling) element.textContent = text;
  else if (node.nodeValue !== text) node.nodeValue = text;
}

/** The escape is the same JSON, and cannot end the element in a snapshot or a built page. */
function writeJSON(script: Element, json: string): void {
  checkNotScript(script, true);
  // Trusted Types refuse a script's `textContent`, and report a child that comes with text.
  script.normalize();
  const node = script.firstChild ?? script.appendChild(new Text());
  node.nodeValue = json.replaceAll('<', '\\u003c');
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
  const { parentNode } = element;
  checkNotScript(parentNode);
  element.replaceWith(value instanceof Markup ? value.toNodes(parentNode) : toText(value));
}

/** Writes the document of an iframe. Text is escaped. */
export function writeFrameDocument(element: Element, value: unknown): void {
  const html = value instanceof Markup ? value.toHTML() : escapeText(toText(value));
  if (element.getAttribute('srcdoc') !== html) {
    element.setAttribute('srcdoc', trusted().createHTML(html));
  }
}

function escapeText(text: string): string {
  const holder = document.createElement('div');
  holder.textContent = text;
  return holder.innerHTML;
}
