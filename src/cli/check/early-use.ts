import type { AnyNode } from 'acorn';
import { childrenOf, descendantsOf, nameIn } from '../javascript.js';
import { attributeOf, type Tag } from '../tree.js';
import type { Finding } from './finding.js';
import type { Page } from './page.js';

/** What is inside these runs later, or only if a test lets it. */
const MAY_NOT_RUN = /Function|^(Class|If|Try|Switch|Conditional|Logical|Chain|Unary)/;
const IN_TIME = "document.addEventListener('attune:init', () => { … })";

/** The scripts that use `Attune` before its own script has run. */
export function findEarlyUses({ source, scripts }: Page, checked: Tag[]): Finding[] {
  const tagged = scripts.flatMap(({ tag, ...script }) => (tag ? { tag, ...script } : []));
  const inOrder = tagged.toSorted((a, b) => Number(isDeferred(a.tag)) - Number(isDeferred(b.tag)));
  const attune = inOrder.find(({ isAttune }) => isAttune);
  if (!attune) return [];
  // Walking a whole library again for each page would take most of the time.
  const earlier = inOrder
    .slice(0, inOrder.indexOf(attune))
    .filter(({ text }) => text?.includes('Attune'));
  if (earlier.some(({ tree }) => tree && declaresAttune(tree))) return [];

  return earlier.flatMap(({ tag, url, tree }) => {
    const mayRunLater = url !== '' && attributeOf(tag, 'async') !== undefined;
    if (!tree || mayRunLater || !checked.includes(tag) || !usesAttuneAtOnce(tree)) return [];
    const fix = fixFor(tag, url, attune.tag);
    const message = `This script uses Attune before ${attune.url} has run. ${fix}`;
    const { startLine: line = 1, startCol: column = 1 } = tag.sourceCodeLocation ?? {};
    return { file: source.file, line, column, attribute: '', message };
  });
}

function fixFor(tag: Tag, url: string, attune: Tag): string {
  if (attributeOf(attune, 'async') !== undefined) return `Put its code in ${IN_TIME}.`;
  if (!isDeferred(attune) || isDeferred(tag)) return "Move it below Attune's tag.";
  const attribute = url ? 'defer' : 'type="module"';
  return `That tag is deferred. Give this one ${attribute} and keep it below, or put its code in ${IN_TIME}.`;
}

/** A browser ignores `defer` and `async` on an inline script. */
function isDeferred(tag: Tag): boolean {
  const has = (name: string): boolean => attributeOf(tag, name) !== undefined;
  return attributeOf(tag, 'type') === 'module' || (has('src') && (has('defer') || has('async')));
}

function declaresAttune(tree: AnyNode): boolean {
  return [...descendantsOf(tree)].some(([node, parent]) => {
    if (nameIn(node) !== 'Attune') return false;
    const isTarget = parent.type === 'AssignmentExpression' && parent.left === node;
    return isTarget || ('id' in parent && parent.id === node) || 'local' in parent;
  });
}

function usesAttuneAtOnce(tree: AnyNode): boolean {
  for (const node of stepsOf(tree, functionsIn(tree))) {
    if (node.type === 'AwaitExpression' || mayReturn(node)) return false;
    if (node.type === 'MemberExpression' && nameIn(node.object) === 'Attune') return true;
    if (node.type !== 'VariableDeclarator' || !node.init) continue;
    const isTaken = node.init.type === 'Identifier' || node.id.type === 'ObjectPattern';
    if (isTaken && nameIn(node.init) === 'Attune') return true;
  }
  return false;
}

/** The nodes that surely run, in order. Each function that is called is followed once. */
function* stepsOf(node: AnyNode, functions: Map<string, AnyNode>): Generator<AnyNode> {
  yield node;
  if (MAY_NOT_RUN.test(node.type)) return;
  for (const child of childrenOf(node)) yield* stepsOf(child, functions);
  if (node.type !== 'CallExpression') return;
  const { callee } = node;
  const name = callee.type === 'Identifier' ? callee.name : '';
  const body = 'params' in callee ? callee.body : functions.get(name);
  functions.delete(name);
  if (body) yield* stepsOf(body, functions);
}

function functionsIn(program: AnyNode): Map<string, AnyNode> {
  const functions = new Map<string, AnyNode>();
  for (const node of childrenOf(program)) {
    if (node.type === 'FunctionDeclaration' && node.id) functions.set(node.id.name, node.body);
  }
  return functions;
}

/** As in `if (!window.Attune) return`, after which nothing is sure. */
function mayReturn(node: AnyNode): boolean {
  if (node.type !== 'IfStatement') return false;
  return [...descendantsOf(node)].some(([{ type }]) => /^(Return|Await)/.test(type));
}
