import { type AnyNode, parse } from 'acorn';
import { Try_ } from '../queue/try.js';

/**
 * The syntax tree of a script or a module, or nothing if it is not JavaScript.
 *
 * @example
 * parseScript('Attune.provide({ n: 1 })')?.type; // 'Program'
 */
export function parseScript(text: string): AnyNode | undefined {
  const parseAs = (sourceType: 'script' | 'module'): AnyNode | undefined =>
    Try_.sync(() => parse(text, { ecmaVersion: 'latest', sourceType }))[0];
  return parseAs('script') ?? parseAs('module');
}

/**
 * The nodes directly inside a node.
 *
 * @example
 * childrenOf(program); // its statements
 */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    for (const part of Array.isArray(value) ? value : [value]) {
      if (typeof part?.type === 'string') children.push(part);
    }
  }
  return children;
}

/**
 * Each node below a node, with its parent.
 *
 * @example
 * for (const [node, parent] of descendantsOf(program)) console.log(node.type, parent.type);
 */
export function* descendantsOf(root: AnyNode): Generator<[AnyNode, AnyNode]> {
  const waiting = [root];
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    for (const node of childrenOf(parent)) {
      yield [node, parent];
      waiting.push(node);
    }
  }
}

/**
 * The text of a string that is written out, or else nothing.
 *
 * @example
 * stringIn(call.arguments[0]); // 'tooltip'
 */
export function stringIn(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  const isPlainTemplate = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate ? node.quasis[0].value.raw : undefined;
}

/**
 * The last word of a name, of a member or of a key.
 *
 * @example
 * nameIn(call.callee); // 'provide', for provide(…) and for Attune.provide(…)
 */
export function nameIn(node: AnyNode): string | undefined {
  if (node.type === 'MemberExpression') return nameIn(node.property);
  return node.type === 'Identifier' ? node.name : stringIn(node);
}
