import { FIRST_ATTRIBUTE } from './edits.js';
import { characterReference } from './encoding.js';

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const HTML = 'http://www.w3.org/1999/xhtml';
const VOID_ELEMENT =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const RAW_TEXT_ELEMENT = /^(script|style|xmp|iframe|noembed|noframes|noscript|plaintext)$/;
const TEMPLATE = /^template$/;
const DROPS_FIRST_LINE_BREAK = /^(pre|textarea|listing)$/;

const NAMED_REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
};

/** Whether a node of any window is an element. */
export const isElement = (node: Node): node is Element => node.nodeType === ELEMENT_NODE;

/** Whether a node of any window is text. */
export const isText = (node: Node): node is Text => node.nodeType === TEXT_NODE;

function isHtml(node: Node, names: RegExp): boolean {
  const { localName } = node as Partial<Element>;
  return (
    localName !== undefined && names.test(localName) && (node as Element).namespaceURI === HTML
  );
}

/** The children of a node. Those of a template are its content. */
export function childrenOf(node: Node): Node[] {
  const parent = isHtml(node, TEMPLATE) ? (node as HTMLTemplateElement).content : node;
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** The attributes of an element, by their names. */
export function attributesOf(element: Element): Map<string, string> {
  return new Map(
    element.getAttributeNames().map((name) => [name, element.getAttribute(name) ?? '']),
  );
}

/** The end tag of an element, if it can have one. */
export function endTagOf(element: Element): string {
  return isHtml(element, VOID_ELEMENT) ? '' : `</${element.localName}>`;
}

/** The same JSON in ASCII, which a page in any encoding can hold. */
export function asciiJson(json: string): string {
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return json.replace(/[\x7f-\uffff]/g, escaped);
}

/**
 * Writes nodes as HTML. Unlike `outerHTML`, it keeps a carriage return and a `<pre>`'s first line
 * break, and can keep to ASCII.
 */
export class MarkupWriter {
  readonly #isUnicode: boolean;

  constructor(isUnicode: boolean) {
    this.#isUnicode = isUnicode;
  }

  attribute(name: string, value: string): string {
    // JSON is far shorter, and easier to read, between single quotes.
    if (value.includes('"')) return `${name}='${this.#escape(value, /[&'\r]/g)}'`;
    return `${name}="${this.#escape(value, /[&\r]/g)}"`;
  }

  /** Some of the children of `parent`. */
  children(parent: Node, nodes: Node[]): string {
    const markup = nodes.map((node) => this.#node(node, parent)).join('');
    const losesLineBreak =
      markup.startsWith('\n') &&
      !nodes[0].previousSibling &&
      isHtml(parent, DROPS_FIRST_LINE_BREAK);
    return losesLineBreak ? `\n${markup}` : markup;
  }

  #node(node: Node, parent: Node): string {
    if (isElement(node)) return this.#element(node);
    if (!isText(node)) return `<!--${node.nodeValue}-->`;
    return isHtml(parent, RAW_TEXT_ELEMENT) ? node.data : this.#escape(node.data, /[&<>\r]/g);
  }

  #element(element: Element): string {
    const attributes = [...attributesOf(element)]
      .sort(([a], [b]) => Number(b === FIRST_ATTRIBUTE) - Number(a === FIRST_ATTRIBUTE))
      .map((pair) => this.attribute(...pair));
    const startTag = `<${[element.localName, ...attributes].join(' ')}>`;
    return startTag + this.children(element, childrenOf(element)) + endTagOf(element);
  }

  #escape(text: string, special: RegExp): string {
    const escaped = text.replace(
      special,
      (sign) => NAMED_REFERENCES[sign] ?? characterReference(sign),
    );
    return this.#isUnicode ? escaped : escaped.replace(/\P{ASCII}/gu, characterReference);
  }
}
