import { type Child, contentOf, isTag, type Parent, type Tag, textOf } from '../../tree.js';
import { childrenOf, isElement, isText } from './markup.js';

/**
 * The element whose content is not read back from the written HTML as the document has
 * it, if there is one. HTML cannot say all that a DOM can: a `<div>` ends a `<p>`, and data in a
 * `<style>` could end that.
 */
export function findMisread(document: Document, readBack: Parent): Element | undefined {
  return misreadIn(document, readBack, document.documentElement);
}

function misreadIn(parent: Node, readBack: Parent, culprit: Element): Element | undefined {
  const wanted = joinTexts(childrenOf(parent).map(elementOrText));
  const read = joinTexts(contentOf(readBack).map(tagOrText));
  for (const [index, child] of wanted.entries()) {
    const other = read[index];
    if (typeof child === 'string' || typeof other !== 'object') {
      if (child !== other) return culprit;
      continue;
    }
    if (!hasSameNames(child, other)) return culprit;
    const misread = hasSameValues(child, other) ? misreadIn(child, other, child) : child;
    if (misread) return misread;
  }
  return wanted.length === read.length ? undefined : culprit;
}

function elementOrText(node: Node): Element | string {
  if (isElement(node)) return node;
  return isText(node) ? node.data : '';
}

function tagOrText(node: Child): Tag | string {
  return isTag(node) ? node : textOf(node);
}

function hasSameNames(element: Element, { tagName, attrs }: Tag): boolean {
  const names = element.getAttributeNames();
  return (
    element.localName === tagName &&
    names.length === attrs.length &&
    attrs.every((attribute) => names.includes(nameOf(attribute)))
  );
}

function hasSameValues(element: Element, { attrs }: Tag): boolean {
  return attrs.every((attribute) => element.getAttribute(nameOf(attribute)) === attribute.value);
}

function nameOf({ prefix, name }: Tag['attrs'][number]): string {
  return prefix ? `${prefix}:${name}` : name;
}

/** Neighbouring texts are one in HTML, and an empty one is none. */
function joinTexts<T>(children: (T | string)[]): (T | string)[] {
  const joined: (T | string)[] = [];
  for (const child of children) {
    const last = joined.at(-1);
    if (typeof child === 'string' && typeof last === 'string') {
      joined[joined.length - 1] = last + child;
    } else if (child !== '') {
      joined.push(child);
    }
  }
  return joined;
}
