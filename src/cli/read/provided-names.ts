import type { AnyNode } from 'acorn';
import { nameFor } from '../../page/reflect/reflection.js';
import { descendantsOf, nameIn, stringIn } from '../javascript.js';

/** The variables that a script may give to expressions. */
export interface Provided {
  names?: string[];
  /** Whether it gives names that are only known when it runs. */
  anything?: boolean;
  /** Whether it defines components, whose props are variables inside their elements. */
  components?: boolean;
}

/** The names that a call gives, or nothing if they are not written out. */
type Reader = (args: AnyNode[]) => string[] | undefined;

const READERS = new Map<string, Reader>([
  ['provide', ([object]) => keysOf(object)],
  ['builtin', ([name]) => namedBy(name)],
  ['Let', ([, name]) => namedBy(name)],
  ['Derived', ([, name]) => namedBy(name)],
  ['List', ([, name]) => namedBy(name)],
  // Each field of a row is a variable.
  ['For', () => undefined],
]);
/** These make named signals from their options. */
const NAMES_BY_OPTIONS = /^(App|DefineQRouter|DefineStorage|Model|CRUD)$/;
const DECLARING_ATTRIBUTE = /at-(state|derived)$/;

/** What a script may provide, wherever in it the call stands. It errs towards more. */
export function namesProvidedBy(tree: AnyNode): Provided {
  const pairs = [...descendantsOf(tree)];
  const words = pairs.flatMap(([node]) => nameIn(node) ?? []);
  const lists = pairs.map(([node, parent]) => namesGivenAt(node, parent));
  if (words.some((word) => NAMES_BY_OPTIONS.test(word))) lists.push(words.map(nameFor));
  return {
    names: lists.flatMap((list) => list ?? []),
    anything: lists.includes(undefined) || words.some((word) => DECLARING_ATTRIBUTE.test(word)),
    components: words.includes('WebComponent'),
  };
}

function namesGivenAt(node: AnyNode, parent: AnyNode): string[] | undefined {
  const isKeyOfMember = parent.type === 'MemberExpression' && parent.property === node;
  const name = node.type === 'Literal' || isKeyOfMember ? undefined : nameIn(node);
  const read = READERS.get(name ?? '');
  if (!read) return [];
  if ('callee' in parent && parent.callee === node) return read(parent.arguments);
  // Under another name, its calls cannot be followed.
  return keepsItsName(parent) ? [] : undefined;
}

/** Whether it reads `{ provide }`, and not `{ provide: give }` or `{ provide as give }`. */
function keepsItsName(node: AnyNode): boolean {
  if (node.type === 'ImportSpecifier') return nameIn(node.imported) === node.local.name;
  return node.type === 'Property' && node.shorthand;
}

function keysOf(object: AnyNode | undefined): string[] | undefined {
  if (object?.type !== 'ObjectExpression') return undefined;
  const keys = object.properties.map((field) =>
    field.type === 'Property' && !field.computed ? nameIn(field.key) : undefined,
  );
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

function namedBy(node: AnyNode | undefined): string[] | undefined {
  if (!node) return [];
  const name = stringIn(node);
  return name === undefined ? undefined : [nameFor(name)];
}
