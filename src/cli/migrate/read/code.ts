import {
  type AnyNode,
  type AssignmentProperty,
  type CallExpression,
  type Identifier,
  type MemberExpression,
  type Program,
  type Property,
  parse,
} from 'acorn';
import { Try_ } from '../../../kernel/queue/try.js';
import { childrenOf, descendantsOf, stringIn } from '../../javascript.js';
import { keep } from '../keep.js';
import { hasServerTag } from './server-tags.js';

/** The JavaScript of an attribute. */
export interface Code {
  /** The text that the offsets of the nodes count in. */
  text: string;
  root: Program;
  /** The whole of it, if it is one expression. */
  expression?: AnyNode;
}

const OPTIONS = {
  ecmaVersion: 'latest',
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
} as const;

const parents = new WeakMap<AnyNode, AnyNode>();

/** Parses an attribute's value. */
export function parseCode(value: string): Code {
  // Alpine reads a leading `{` as an object. The brackets take the place of two spaces.
  const plain = ` ${value.trim().replace(/;$/, '')}\n `;
  const bracketed = `(${plain.slice(1, -1)})`;
  const [asExpression] = Try_.sync(() => parse(bracketed, OPTIONS));
  const [root, error] = asExpression ? [asExpression] : Try_.sync(() => parse(plain, OPTIONS));
  if (!root && hasServerTag(value)) keep('The server writes some of its code.');
  if (!root) keep(`This is not JavaScript: ${error?.message}.`);
  const [first] = linkParents(root).body;
  const isOne = root.body.length === 1 && first.type === 'ExpressionStatement';
  return { text: plain, root, expression: isOne ? first.expression : undefined };
}

/** Code with other text in the place of some of its nodes, or of stretches between them. */
export function replaceNodes(
  text: string,
  changes: [{ start: number; end: number }, string][],
): string {
  return changes
    .toSorted(([one], [other]) => other.start - one.start)
    .reduce((rest, [{ start, end }, put]) => rest.slice(0, start) + put + rest.slice(end), text);
}

/** Makes `parentOf` work in a tree. */
export function linkParents<Root extends AnyNode>(root: Root): Root {
  for (const [node, parent] of descendantsOf(root)) parents.set(node, parent);
  return root;
}

export function parentOf(node: AnyNode): AnyNode {
  return parents.get(node) as AnyNode;
}

/** The nodes around a node, the nearest first. */
export function ancestorsOf(node: AnyNode): AnyNode[] {
  const ancestors: AnyNode[] = [];
  for (let step = parents.get(node); step; step = parents.get(step)) ancestors.push(step);
  return ancestors;
}

/** A node and all below it. */
export function nodesIn(root: AnyNode): AnyNode[] {
  return [root, ...Array.from(descendantsOf(root), ([node]) => node)];
}

export function isFunction(
  node: AnyNode | undefined,
): node is Extract<AnyNode, { params: unknown }> {
  return node !== undefined && 'params' in node;
}

/** The name of a member or a key, unless it is worked out. */
export function keyOf(node: MemberExpression | Property | AssignmentProperty): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  return !node.computed && key.type === 'Identifier' ? key.name : stringIn(key);
}

/** The `node.member` that a node is the object of. */
export function memberOf(node: AnyNode): MemberExpression | undefined {
  const parent = parentOf(node);
  return parent.type === 'MemberExpression' && parent.object === node ? parent : undefined;
}

/** The `node(…)` that a node is the callee of. */
export function callOf(node: AnyNode): CallExpression | undefined {
  const parent = parentOf(node);
  return parent.type === 'CallExpression' && parent.callee === node ? parent : undefined;
}

/** The calls that follow one another in `node.a().b()`. */
export function chainAfter(node: AnyNode): { name?: string; call: CallExpression }[] {
  const member = memberOf(node);
  const call = member && callOf(member);
  return call ? [{ name: keyOf(member), call }, ...chainAfter(call)] : [];
}

export function isAssigned(node: AnyNode): boolean {
  const parent = parentOf(node);
  const isTarget = parent.type === 'AssignmentExpression' && parent.left === node;
  return isTarget || parent.type === 'UpdateExpression';
}

/** The function whose `this` a node sees. */
export function thisOwner(node: AnyNode): AnyNode | undefined {
  return ancestorsOf(node).find(({ type }) => /^(Function|ClassBody)/.test(type));
}

/** Whether code awaits outside its functions. */
export function awaits(root: AnyNode): boolean {
  const isAwait = (node: AnyNode): boolean =>
    node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await);
  return nodesIn(root).some((node) => isAwait(node) && !ancestorsOf(node).some(isFunction));
}

/** The texts of the strings and template literals in some code. */
export function stringsIn(root: AnyNode): string[] {
  return nodesIn(root).flatMap((node) =>
    node.type === 'TemplateLiteral'
      ? node.quasis.map(({ value }) => value.raw).join('_')
      : (stringIn(node) ?? []),
  );
}

/** The uses of variables that the code does not declare. */
export function freeNames(root: AnyNode): Identifier[] {
  return nodesIn(root).filter(
    (node): node is Identifier =>
      node.type === 'Identifier' && isVariable(node) && !isDeclaredAt(node, node.name),
  );
}

/** Whether the code around a node declares a variable. */
export function isDeclaredAt(node: AnyNode, name: string): boolean {
  return ancestorsOf(node).some((scope) => declaredBy(scope).includes(name));
}

/** The variables that a pattern, such as `{ a, b: [c] }`, declares. */
export function namesIn(pattern: AnyNode | null | undefined): string[] {
  if (!pattern) return [];
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type === 'AssignmentPattern') return namesIn(pattern.left);
  return pattern.type === 'Property'
    ? namesIn(pattern.value)
    : childrenOf(pattern).flatMap(namesIn);
}

function isVariable(node: Identifier): boolean {
  const parent = parentOf(node);
  if ('label' in parent || parent.type === 'MetaProperty') return false;
  if (!('computed' in parent) || parent.computed) return true;
  return node !== (parent.type === 'MemberExpression' ? parent.property : parent.key);
}

const declarations = new WeakMap<AnyNode, string[]>();

function declaredBy(scope: AnyNode): string[] {
  const names = declarations.get(scope) ?? findDeclarations(scope);
  declarations.set(scope, names);
  return names;
}

function findDeclarations(scope: AnyNode): string[] {
  if (scope.type === 'CatchClause') return namesIn(scope.param);
  if (scope.type === 'ClassExpression') return namesIn(scope.id);
  const steps =
    scope.type === 'SwitchStatement' ? scope.cases.flatMap(childrenOf) : childrenOf(scope);
  const names = steps.flatMap(namesDeclaredIn);
  if (!isFunction(scope) && scope.type !== 'Program') return names;
  const own = isFunction(scope)
    ? [...[scope.id, ...scope.params].flatMap(namesIn), 'arguments']
    : [];
  return [...names, ...own, ...hoistedIn(scope)];
}

function namesDeclaredIn(step: AnyNode): string[] {
  if (step.type === 'VariableDeclaration')
    return step.declarations.flatMap(({ id }) => namesIn(id));
  return step.type === 'FunctionDeclaration' || step.type === 'ClassDeclaration'
    ? namesIn(step.id)
    : [];
}

function hoistedIn(scope: AnyNode): string[] {
  return childrenOf(scope).flatMap((node) => {
    if (isFunction(node)) return [];
    const isVar = node.type === 'VariableDeclaration' && node.kind === 'var';
    return isVar ? namesDeclaredIn(node) : hoistedIn(node);
  });
}
