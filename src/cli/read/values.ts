// Reads the value of a directive with the parsers that the page will use.
import { isDeepStrictEqual } from 'node:util';
import { INSTALLERS } from '../../entries/installers.js';
import { ATTRIBUTES, type ValueForm } from '../../entries/parts.js';
import { cached } from '../../kernel/expression/cached.js';
import { type Entry, parseEntries, splitPieces } from '../../kernel/expression/entries.js';
import { parse, parseWithoutSteps } from '../../kernel/expression/parse.js';
import { childrenOf, type Syntax } from '../../kernel/expression/syntax.js';
import { directives } from '../../kernel/lifecycle/registry/directive.js';
import { installParts } from '../../kernel/lifecycle/registry/start.js';
import { Try_ } from '../../kernel/queue/try.js';
import { isTemplated } from '../tree.js';

/** One expression in a directive's value. */
export interface Expression {
  label: string;
  tree: Syntax;
}

/** The grammar of one kind of script. */
interface Grammar {
  parse(text: string, isAction: boolean): Syntax;
  hasComments: boolean;
}

installParts(INSTALLERS);

const WITH_STEPS: Grammar = { parse, hasComments: true };
const WITHOUT_STEPS: Grammar = { parse: parseWithoutSteps, hasComments: false };

const BEFORE_LIST = /^.*?[\s)](in|of)\b/s;

const whole = (value: string): Entry[] => [{ label: '', expression: value }];
const pairs = (value: string, { hasComments }: Grammar): Entry[] =>
  parseEntries(value, hasComments);

const SPLITTERS: Record<ValueForm, (value: string, grammar: Grammar) => Entry[]> = {
  expression: whole,
  condition: whole,
  steps: whole,
  pairs,
  'expression or pairs': (value, grammar) =>
    Try_.sync(() => grammar.parse(value, false))[1] ? pairs(value, grammar) : whole(value),
  handlers,
  loop: (value) => whole(value.replace(BEFORE_LIST, '')),
  field: (value) => whole(splitPieces(value)[0] ?? ''),
  variables: (value) => parseEntries(value).flatMap(variableAndKey),
};

/** Each check walks each expression, and most pages of a site have the same ones. */
const nodesByTree = new WeakMap<Syntax, Syntax[]>();

const readerFor = cached((form) => cached((value) => read(form as ValueForm, value, WITH_STEPS)));

/** Where the expressions stand in the value of a built-in directive, if it has any. */
export function formOf(directive: string): ValueForm | undefined {
  return ATTRIBUTES.find(({ name }) => name === directive)?.takes;
}

/** The expressions in the value of a directive. There are none in a value that cannot be read. */
export function expressionsIn(directive: string, value: string): Expression[] {
  const form = formOf(directive);
  return form ? expressionsOfForm(form, value) : [];
}

/** The expressions in a value of some form. There are none if it is not of that form. */
export function expressionsOfForm(form: ValueForm, value: string): Expression[] {
  return isTemplated(value) ? [] : readerFor(form)(value);
}

/** Whether a script with no steps would read a value otherwise, or not at all. */
export function needsSteps(form: ValueForm, value: string): boolean {
  return !isDeepStrictEqual(read(form, value, WITHOUT_STEPS), readerFor(form)(value));
}

/** What a built-in directive makes of its value. It throws as it would in the page. */
export function parseValue(directive: string, value: string): unknown {
  return directives.get(directive)?.parse?.(value);
}

/** A node and all the nodes inside it. */
export function nodesIn(node: Syntax): readonly Syntax[] {
  const nodes = nodesByTree.get(node) ?? [node, ...childrenOf(node).flatMap(nodesIn)];
  nodesByTree.set(node, nodes);
  return nodes;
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

function read(form: ValueForm, value: string, grammar: Grammar): Expression[] {
  const isAction = form === 'steps' || form === 'handlers';
  const [expressions] = Try_.sync(() =>
    SPLITTERS[form](value, grammar).map(({ label, expression }) => {
      const tree = grammar.parse(expression.trim() ? expression : 'undefined', isAction);
      return { label, tree };
    }),
  );
  return expressions ?? [];
}

/** A piece with no label continues the handler before it. With no handler before, it is a label. */
function handlers(value: string, grammar: Grammar): Entry[] {
  const groups: { label: string; steps: string[] }[] = [];
  for (const { label, expression } of pairs(value, grammar)) {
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
