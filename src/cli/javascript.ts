import { type AnyNode, parse } from 'acorn';
import { Try_ } from '../kernel/queue/try.js';
import { attributeOf, type Tag } from './tree.js';

const JAVASCRIPT = /^(|module|(text|application)\/(java|ecma)script)$/i;

/** What a `<script>` holds. A consent banner or a compiler runs `other` code, at a time of its own. */
export function scriptKindOf(tag: Tag): 'code' | 'data' | 'markup' | 'other' {
  const type = attributeOf(tag, 'type')?.trim() ?? '';
  if (/json|importmap|speculationrules/i.test(type)) return 'data';
  if (/html|template/i.test(type)) return 'markup';
  return JAVASCRIPT.test(type) ? 'code' : 'other';
}

/** The syntax tree of a script or a module, or nothing if it is not JavaScript. */
export function parseScript(text: string): AnyNode | undefined {
  const parseAs = (sourceType: 'script' | 'module'): AnyNode | undefined =>
    Try_.sync(() => parse(text, { ecmaVersion: 'latest', sourceType }))[0];
  return parseAs('script') ?? parseAs('module');
}

/** The nodes directly inside a node. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    for (const part of Array.isArray(value) ? value : [value]) {
      if (typeof part?.type === 'string') children.push(part);
    }
  }
  return children;
}

/** Each node below a node, with its parent. */
export function* descendantsOf(root: AnyNode): Generator<[AnyNode, AnyNode]> {
  const waiting = [root];
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    for (const node of childrenOf(parent)) {
      yield [node, parent];
      waiting.push(node);
    }
  }
}

/** The text of a string that is written out, or else nothing. */
export function stringIn(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  const isPlainTemplate = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate ? node.quasis[0].value.raw : undefined;
}

/** The last word of a name, of a member or of a key. */
export function nameIn(node: AnyNode): string | undefined {
  if (node.type === 'MemberExpression') return nameIn(node.property);
  return node.type === 'Identifier' ? node.name : stringIn(node);
}
