import type { DefaultTreeAdapterMap, ParserOptions, DefaultTreeAdapterTypes as Tree } from 'parse5';
import { isWholePage } from '../services/includes/whole-page.js';
import { QuickParser } from './quick-parser.js';

const ENGINE_TAG = /\{[{%]|<[%?]|\{!!.*!!\}/s;
/** What only Blade or Razor writes, wherever it stands. */
const BLADE_OR_RAZOR =
  /(?<![\w.@])@(\(|(js|json|if|unless|isset|foreach|class|lang|error|can|php)\s*\(|Model\b|(Html|Json|Url|ViewBag)\.[A-Z]|ViewData\[)/;

/** An element of a parsed file. */
export type Tag = Tree.Element;
/** A node of a parsed file that has children. */
export type Parent = Tree.ParentNode;
/** A node of a parsed file that has a parent. */
export type Child = Tree.ChildNode;

type Options = ParserOptions<DefaultTreeAdapterMap>;

/** Parses a page, or else a fragment, whose table rows a document would drop. */
export function parseMarkup(text: string, options?: Options): Parent {
  return isWholePage(text) ? QuickParser.parse(text, options) : parseFragment(text, options);
}

/** Parses markup as the content of a template. */
export function parseFragment(text: string, options?: Options): Parent {
  const parser = QuickParser.getFragmentParser(null, options);
  parser.tokenizer.write(text, true);
  return parser.getFragment();
}

/** Whether a node is an element. */
export function isTag(node: Child | Parent | null | undefined): node is Tag {
  return !!node && 'tagName' in node;
}

/** The value of an attribute, if the element has it. */
export function attributeOf(tag: Tag | undefined, name: string): string | undefined {
  return tag?.attrs.find((attribute) => attribute.name === name)?.value;
}

/** The text of a text node, and nothing for any other. */
export function textOf(node: Child): string {
  return 'value' in node ? node.value : '';
}

/** The children of a node. Those of a template are its content. */
export function contentOf(node: Parent): Child[] {
  return ('content' in node ? node.content : node).childNodes;
}

/** The elements below a node, in document order. `childrenOf` decides where the walk goes. */
export function tagsIn(root: Parent, childrenOf: (node: Parent) => Child[]): Tag[] {
  const tags: Tag[] = [];
  // A stack, since unclosed tags can nest deeper than calls can.
  const waiting = childrenOf(root).toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (!isTag(node)) continue;
    tags.push(node);
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) waiting.push(children[index]);
  }
  return tags;
}

const places = /* @__PURE__ */ new WeakMap<Child, number>();

/** The siblings before a node, the nearest first. */
export function* siblingsBefore(node: Child): Generator<Child> {
  const siblings = node.parentNode?.childNodes ?? [];
  if (!places.has(node)) for (const [at, sibling] of siblings.entries()) places.set(sibling, at);
  for (let at = (places.get(node) ?? 0) - 1; at >= 0; at--) yield siblings[at];
}

/** Whether text holds a tag of a template engine, and so is not what the browser will get. */
export function isTemplated(text: string): boolean {
  return ENGINE_TAG.test(text) || BLADE_OR_RAZOR.test(text);
}
