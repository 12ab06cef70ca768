import type { Token } from 'parse5';
import { applyEdits, attributeEdit, type Edit } from './edits.js';
import { attributesOf, childrenOf, endTagOf, isElement, type MarkupWriter } from './markup.js';

/** A node as the parser made it. */
interface Original {
  /** An element that the parser implied, such as a `<tbody>`, has none. */
  location?: Token.ElementLocation;
  attributes?: Map<string, string>;
  data: string | null;
  children: Node[];
  /** Its place among its siblings. */
  index: number;
}

/**
 * Remembers a document as it was parsed, so that what has changed since can be written into its
 * source. All else stays as the author spelt it.
 */
export class AuthoredPage {
  readonly #source: string;
  readonly #document: Document;
  readonly #originals = new Map<Node, Original>();

  constructor(
    source: string,
    document: Document,
    locate: (node: Node) => Token.ElementLocation | null | undefined,
  ) {
    this.#source = source;
    this.#document = document;
    const remember = (node: Node, index: number): void => {
      const children = childrenOf(node);
      const attributes = isElement(node) ? attributesOf(node) : undefined;
      const location = locate(node) ?? undefined;
      this.#originals.set(node, { location, attributes, data: node.nodeValue, children, index });
      children.forEach(remember);
    };
    remember(document, 0);
  }

  has(node: Node): boolean {
    return this.#originals.has(node);
  }

  /** Where a node stands in the source, or else the nearest element around it that does. */
  locationOf(node: Node | null): Token.ElementLocation | undefined {
    if (!node) return undefined;
    return this.#originals.get(node)?.location ?? this.locationOf(node.parentNode);
  }

  /** The source, with the changes that the document has had. */
  rewrite(writer: MarkupWriter): string {
    return applyEdits(this.#source, [...this.#editsIn(this.#document, writer)]);
  }

  #original(node: Node): Original {
    const original = this.#originals.get(node);
    if (!original) throw new Error(`The source of the page has no such ${node.nodeName}.`);
    return original;
  }

  *#editsIn(parent: Node, writer: MarkupWriter): Generator<Edit> {
    if (isElement(parent)) yield* this.#attributeEdits(parent, writer);
    const before = this.#original(parent).children;
    /** The last child that has stayed, and the index after it. */
    let kept: Node | undefined;
    let next = 0;
    let added: Node[] = [];
    for (const child of childrenOf(parent)) {
      const index = this.#originals.get(child)?.index ?? -1;
      if (index < next || before[index] !== child || !this.#canStay(child)) {
        added.push(child);
        continue;
      }
      yield* this.#replace(parent, kept, before.slice(next, index), writer.children(parent, added));
      yield* this.#editsIn(child, writer);
      [kept, next, added] = [child, index + 1, []];
    }
    yield* this.#replace(parent, kept, before.slice(next), writer.children(parent, added));
  }

  *#attributeEdits(element: Element, writer: MarkupWriter): Generator<Edit> {
    const { location, attributes: before = new Map() } = this.#original(element);
    if (!location) return;
    const now = attributesOf(element);
    for (const name of new Set([...before.keys(), ...now.keys()])) {
      const value = now.get(name);
      if (value === before.get(name)) continue;
      const markup = value === undefined ? '' : writer.attribute(name, value);
      yield attributeEdit(this.#source, location, name, markup);
    }
  }

  #canStay(node: Node): boolean {
    const { data, location, children } = this.#original(node);
    if (node.nodeValue !== data) return false;
    // An SVG tag that closes itself has no inside to write to.
    const isEmptyTag =
      location?.startTag?.endOffset === location?.endOffset &&
      this.#source[this.#endOf(node) - 2] === '/';
    return !(location && isEmptyTag && children.length === 0 && node.firstChild);
  }

  /** Puts markup in place of the children that followed `previous`. */
  *#replace(
    parent: Node,
    previous: Node | undefined,
    removed: Node[],
    markup: string,
  ): Generator<Edit> {
    if (removed.length === 0 && !markup) return;
    const start = previous ? this.#endOf(previous) : this.#insideOf(parent);
    const end = removed.length > 0 ? this.#endOf(removed[removed.length - 1]) : start;
    yield { start, end, text: (previous ? this.#missingEndTag(previous) : '') + markup };
  }

  /** An element whose end tag was left out would take in whatever is written after it. */
  #missingEndTag(node: Node): string {
    const { location } = this.#original(node);
    const closesItself = this.#source.endsWith('/>', location?.startTag?.endOffset ?? 0);
    const isForeign = 'ownerSVGElement' in node;
    if (!isElement(node) || location?.endTag || (closesItself && isForeign)) return '';
    return endTagOf(node);
  }

  /** Where the content of an element starts. */
  #insideOf(node: Node): number {
    return this.#original(node).location?.startTag?.endOffset ?? this.#startOf(node);
  }

  #startOf(node: Node): number {
    const { location, children } = this.#original(node);
    if (location) return location.startOffset;
    // What is implied and empty, as a head may be, stands where the next node does.
    const next = children[0] ?? node.nextSibling;
    return next ? this.#startOf(next) : this.#source.length;
  }

  #endOf(node: Node): number {
    const { location, children } = this.#original(node);
    if (location?.endTag || (location && children.length === 0)) return location.endOffset;
    const last = children.at(-1);
    return last ? this.#endOf(last) : this.#startOf(node);
  }
}
