// Which exports a site's scripts reach. One script may give `Attune` another name, and a second
// may use that, so each script only says what it reads from what, and `exportsReached` joins them.
import type { AnyNode } from 'acorn';
import { PARTS } from '../../entries/parts.js';
import { descendantsOf, nameIn, stringIn } from '../javascript.js';
import { writtenTextOf } from '../read/contents.js';
import { DATE, usesOfOwnValue } from './directive-uses.js';
import { libraryUsesOfCode } from './other-libraries.js';

/** Stands for an object with no name. */
const ANYTHING = '*';
const READS = /^(.+) reads (.+)$/;
const HOLDS = /^(.+) holds Attune$/;

/** The part of each member of `Attune`. */
const EXPORTS = new Map(
  PARTS.flatMap(({ name, exports = {} }) =>
    Object.keys(exports).map((key) => [key, name] as const),
  ),
);
/** The part of each member of a context that not every script has. */
const CONTEXT_MEMBERS = new Map([
  ['showCopy', 'showCopy'],
  ['swap', 'swap'],
  ['html', 'views'],
]);
/** The parts that hand a context to the page's own code. */
const GIVE_CONTEXTS = ['directive', 'Lifecycle', 'For', 'WebComponent'];
/** Where a value is only looked at, and goes no further. */
const ONLY_TESTS = /^(Unary|Binary|If|While|Expression)/;
/** Where a value goes on to the node above. */
const PASSES_ON = /^(Chain|Logical|Conditional|Await)/;

const reads = (object: string, member: string): string => `${object} reads ${member}`;
const holdsAttune = (name: string): string => `${name} holds Attune`;

/** What a script uses. */
export function usesOfScript(tree: AnyNode): string[] {
  const parents = new Map(descendantsOf(tree));
  const uses = new Set<string>();
  const names = new Set<string>();
  for (const [node, parent] of parents) {
    if (node.type !== 'Literal') names.add(nameIn(node) ?? '');
    for (const use of [...membersReadAt(node, parent), ...evaluatedAt(node)]) uses.add(use);
  }
  if (names.has('Attune')) for (const name of holdersIn(parents)) uses.add(holdsAttune(name));
  const hasDates = names.has('Attune') && names.has('Date');
  return [...uses, ...[...names].flatMap(libraryUsesOfCode), ...(hasDates ? [DATE] : [])];
}

/** What code that could not be parsed may use. Prose that says "Attune" uses nothing. */
export function usesOfUnreadCode(text: string): string[] {
  if (!text.includes('Attune')) return [];
  const isTakenApart = /=\s*(\w+\.)?Attune\b(?!\s*\??\.)/.test(text);
  const members = isTakenApart
    ? text.split(/[^\w$]+/)
    : Array.from(text.matchAll(/\bAttune\s*[?!]?\.\s*([\w$]+)/g), ([, member]) => member);
  if (members.length === 0) return [];
  return [
    ...members.flatMap((member) => (EXPORTS.has(member) ? reads('Attune', member) : [])),
    ...Array.from(text.matchAll(/\b(showCopy\b|swap\b|html(?=`))/g), ([key]) =>
      reads('context', key),
    ),
    ...(/\bDate\b/.test(text) ? [DATE] : []),
  ];
}

/** The parts that all the scripts reach between them, in a script that has the parts `others`. */
export function exportsReached(uses: string[], others: string[]): string[] {
  const holders = ['Attune', ...uses.flatMap((use) => HOLDS.exec(use)?.[1] ?? [])];
  const membersOf = (objects: string[]): string[] =>
    uses.flatMap((use) => {
      const [, object, member] = READS.exec(use) ?? [];
      return member && (objects.includes(object) || objects.includes(ANYTHING)) ? member : [];
    });
  const parts = membersOf(holders).flatMap((member) => EXPORTS.get(member) ?? []);
  if (![...parts, ...others].some((name) => GIVE_CONTEXTS.includes(name))) return parts;
  return [...parts, ...membersOf(['context']).flatMap((key) => CONTEXT_MEMBERS.get(key) ?? [])];
}

/** As in `context.evaluate('$fetch(url)')`. */
function evaluatedAt(node: AnyNode): string[] {
  if (node.type !== 'CallExpression' || nameIn(node.callee) !== 'evaluate') return [];
  return node.arguments.flatMap((text) => usesOfOwnValue(writtenTextOf(text) ?? ''));
}

function membersReadAt(node: AnyNode, parent: AnyNode): string[] {
  if (node.type === 'MemberExpression') {
    // A context's `html` is a tag, unlike jQuery's. Its other members are called.
    const usedAs = nameIn(node) === 'html' ? 'TaggedTemplateExpression' : 'CallExpression';
    return usesOfMember(node.object, nameIn(node), parent.type === usedAs);
  }
  if (node.type === 'ObjectPattern') {
    const source = valueGivenIn(parent);
    return node.properties.flatMap((field) =>
      field.type === 'Property' ? usesOfMember(source, nameIn(field.key), true) : [],
    );
  }
  // A string may become a key, and a name may be a global after `Object.assign(window, Attune)`.
  return usesOfMember(undefined, nameIn(node), false);
}

function usesOfMember(object: AnyNode | undefined, key = '', mayBeContext = false): string[] {
  const name = object && nameIn(object);
  const uses = EXPORTS.has(key) ? [reads(name ?? ANYTHING, key)] : [];
  const isOfContext = mayBeContext && name !== 'Attune' && CONTEXT_MEMBERS.has(key);
  return isOfContext ? [...uses, reads('context', key)] : uses;
}

function valueGivenIn(node: AnyNode): AnyNode | undefined {
  if (node.type === 'VariableDeclarator') return node.init ?? undefined;
  return node.type === 'AssignmentExpression' ? node.right : undefined;
}

/** The names under which a script keeps `Attune`. Where one is unknown, anything may hold it. */
function holdersIn(parents: Map<AnyNode, AnyNode>): Set<string> {
  const holders = new Set(['Attune']);
  // A set's loop goes on to what is added meanwhile.
  for (const holder of holders) {
    if (holders.has(ANYTHING)) break;
    for (const [node, parent] of parents) {
      if (node.type === 'Literal' || nameIn(node) !== holder) continue;
      if (parent.type === 'MemberExpression' && parent.property === node) continue;
      holders.add(nextHolder(node, parents) ?? holder);
    }
  }
  return holders;
}

/** What gets the value of a node, if anything does. */
function nextHolder(start: AnyNode, parents: Map<AnyNode, AnyNode>): string | undefined {
  let node = start;
  let parent = parents.get(node) as AnyNode;
  while (PASSES_ON.test(parent.type)) [node, parent] = [parent, parents.get(parent) as AnyNode];
  if (ONLY_TESTS.test(parent.type)) return undefined;
  // The members that are read straight from it are known already.
  const unlessKnown = (isKnown: boolean): string | undefined =>
    isKnown && node === start ? undefined : ANYTHING;
  if (parent.type === 'MemberExpression') {
    return unlessKnown(!parent.computed || stringIn(parent.property) !== undefined);
  }
  // As in `const { Attune: lib } = window`.
  if (parent.type === 'Property' && parents.get(parent)?.type === 'ObjectPattern') {
    return nameIn(parent.value) ?? ANYTHING;
  }
  const target = targetOf(parent);
  const statement = parents.get(parents.get(parent) as AnyNode);
  if (statement?.type === 'ExportNamedDeclaration' && target?.type === 'Identifier')
    return ANYTHING;
  if (target?.type !== 'ObjectPattern') return (target && nameIn(target)) ?? ANYTHING;
  return unlessKnown(target.properties.every((field) => 'key' in field && !field.computed));
}

function targetOf(node: AnyNode): AnyNode | undefined {
  if (node.type === 'VariableDeclarator') return node.id;
  return node.type === 'AssignmentExpression' ? node.left : undefined;
}
