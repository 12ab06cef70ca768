import { type Child, contentOf, isTag, type Parent, textOf } from '../../tree.js';
import { attributesOf, childrenOf, isElement, isText } from './markup.js';

/** What counts of a node: a text, or the tag and the children of an element. */
type Outline = string | { tag: string; values: string; children: Outline[]; element?: Element };

/**
 * The element whose content is not read back from the written HTML as the document has
 * it, if there is one. HTML cannot say all that a DOM can: a `<div>` ends a `<p>`, and data in a
 * `<style>` could end that.
 */
export function findMisread(document: Document, readBack: Parent): Element | undefined {
  return firstDifference(
    document.documentElement,
    outlinesIn(document),
    parsedOutlinesIn(readBack),
  );
}

function firstDifference(parent: Element, wanted: Outline[], read: Outline[]): Element | undefined {
  for (const [index, outline] of wanted.entries()) {
    const other = read[index];
    if (typeof outline === 'string' || typeof other !== 'object') {
      if (outline !== other) return parent;
    } else {
      if (outline.tag !== other.tag) return parent;
      if (outline.values !== other.values) return outline.element;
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
        ...startTagOf(node.localName, [...attributesOf(node)]),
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
      return { ...startTagOf(node.tagName, attributes), children: parsedOutlinesIn(node) };
    }),
  );
}

/** The names in a start tag, and apart from those its values. */
function startTagOf(name: string, attributes: string[][]): { tag: string; values: string } {
  attributes.sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    tag: `${name} ${attributes.map(([name]) => name).join(' ')}`,
    values: JSON.stringify(attributes),
  };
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
