import { ATTRIBUTES, type ValueForm } from '../../entries/parts.js';
import { cached } from '../../kernel/expression/cached.js';
import { type Entry, parseEntries, splitPieces } from '../../kernel/expression/entries.js';
import { parse } from '../../kernel/expression/parse.js';
import { childrenOf, type Syntax } from '../../kernel/expression/syntax.js';
import { Try_ } from '../../kernel/queue/try.js';
import { isTemplated } from '../tree.js';
import { type FreeName, freeNames } from './free-names.js';

/** One expression in a directive's value. */
export interface Expression {
  label: string;
  tree: Syntax;
  /** The names that it leaves to its surroundings. */
  names: FreeName[];
}

const BEFORE_LIST = /^.*?[\s)](in|of)\b/s;

const whole = (value: string): Entry[] => [{ label: '', expression: value }];
const pairs = (value: string): Entry[] => parseEntries(value, true);

const SPLITTERS: Record<ValueForm, (value: string) => Entry[]> = {
  expression: whole,
  condition: whole,
  steps: whole,
  pairs,
  'expression or pairs': (value) => (Try_.sync(() => parse(value))[1] ? pairs : whole)(value),
  handlers,
  loop: (value) => whole(value.replace(BEFORE_LIST, '')),
  field: (value) => whole(splitPieces(value)[0] ?? ''),
  variables: (value) => parseEntries(value).flatMap(variableAndKey),
};

/** For each directive that has expressions, what finds them. Pages repeat the same few values. */
const READERS = new Map(
  ATTRIBUTES.flatMap(({ name, takes }) =>
    takes ? [[name, cached((value) => read(takes, value))] as const] : [],
  ),
);

/** The expressions in the value of a directive. There are none in a value that cannot be read. */
export function expressionsIn(directive: string, value: string): Expression[] {
  return isTemplated(value) ? [] : (READERS.get(directive)?.(value) ?? []);
}

/** A node and all the nodes inside it. */
export function nodesIn(node: Syntax): Syntax[] {
  return [node, ...childrenOf(node).flatMap(nodesIn)];
}

/** The text of a string that is written out, or else nothing. */
export function stringIn(node: Syntax | undefined): string | undefined {
  return node?.kind === 'literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The members that are read from a name, as far as they are written out. */
export function membersOf(name: string, tree: Syntax): string[] {
  return nodesIn(tree).flatMap((node) => {
    const isFromName =
      node.kind === 'member' && node.object.kind === 'name' && node.object.name === name;
    return isFromName ? (stringIn(node.key) ?? []) : [];
  });
}

/**
 * The string that a node gives to a function of that name as its first argument, or else nothing.
 */
export function stringGivenTo(name: string, node: Syntax): string | undefined {
  const isCall = node.kind === 'call' && node.callee.kind === 'name' && node.callee.name === name;
  return isCall ? stringIn(node.items[0]) : undefined;
}

function read(form: ValueForm, value: string): Expression[] {
  const isAction = form === 'steps' || form === 'handlers';
  const [expressions] = Try_.sync(() =>
    SPLITTERS[form](value).map(({ label, expression }) => {
      const text = expression || 'undefined';
      return { label, tree: parse(text, isAction), names: freeNames(text, isAction) };
    }),
  );
  return expressions ?? [];
}

/** A piece with no label continues the handler before it. With no handler before, it is a label. */
function handlers(value: string): Entry[] {
  const groups: { label: string; steps: string[] }[] = [];
  for (const { label, expression } of pairs(value)) {
    if (label) groups.push({ label, steps: [] });
    groups.at(-1)?.steps.push(expression);
  }
  if (groups.length === 0) return [{ label: value.trim(), expression: '' }];
  return groups.map(({ label, steps }) => ({
    label,
    expression: steps.filter(Boolean).join('; '),
  }));
}

/** A storage key in quotes is an expression, as in "draft: local `draft-${id}`". */
function variableAndKey({ label, expression }: Entry): Entry[] {
  const [key] = /[`'"].+/s.exec(expression) ?? [];
  return [...whole(label || expression), ...(key ? whole(key) : [])];
}
