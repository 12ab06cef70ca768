import { parse } from 'parse5';
import { type Child, contentOf, isTag, type Parent, textOf } from '../../tree.js';
import { attributesOf, childrenOf, isElement, isText } from './markup.js';

/** What counts of a node: a text, or the tag and the children of an element. */
type Outline = string | { tag: string; children: Outline[]; element?: Element };

/**
 * The element whose content a browser would not read from `html` as the document has
 * it, if there is one. HTML cannot say all that a DOM can: a `<div>` ends a `<p>`, and data in a
 * `<style>` could end that.
 */
export function findMisread(document: Document, html: string): Element | undefined {
  return firstDifference(
    document.documentElement,
    outlinesIn(document),
    parsedOutlinesIn(parse(html)),
  );
}

function firstDifference(parent: Element, wanted: Outline[], read: Outline[]): Element | undefined {
  for (const [index, outline] of wanted.entries()) {
    const other = read[index];
    if (typeof outline === 'string' || typeof other !== 'object') {
      if (outline !== other) return parent;
    } else {
      if (outline.tag !== other.tag) return parent;
      const inner = firstDifference(outline.element ?? parent, outline.children, other.children);
      if (inner) return inner;
    }
  }
  return wanted.length === read.length ? undefined : parent;
}

function outlinesIn(parent: Node): Outline[] {
  return joinTexts(
    childrenOf(parent).map((node) => {
      if (!isElement(node)) return isText(node) ? node.data : '';
      return {
        tag: tagText(node.localName, [...attributesOf(node)]),
        children: outlinesIn(node),
        element: node,
      };
    }),
  );
}

function parsedOutlinesIn(parent: Parent): Outline[] {
  return joinTexts(
    contentOf(parent).map((node: Child) => {
      if (!isTag(node)) return textOf(node);
      const attributes = node.attrs.map(({ prefix, name, value }) => [
        prefix ? `${prefix}:${name}` : name,
        value,
      ]);
      return { tag: tagText(node.tagName, attributes), children: parsedOutlinesIn(node) };
    }),
  );
}

function tagText(name: string, attributes: string[][]): string {
  return `${name} ${attributes.map((pair) => JSON.stringify(pair)).sort()}`;
}

/** Neighbouring texts are one in HTML, and an empty one is none. */
function joinTexts(outlines: Outline[]): Outline[] {
  const joined: Outline[] = [];
  for (const outline of outlines) {
    const last = joined.at(-1);
    if (typeof outline === 'string' && typeof last === 'string') {
      joined[joined.length - 1] = last + outline;
    } else if (outline !== '') {
      joined.push(outline);
    }
  }
  return joined;
}
