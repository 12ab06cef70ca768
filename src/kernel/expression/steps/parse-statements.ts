import { NOT_SUPPORTED } from '../parser.js';
import { type Declared, literal, type Node, type Syntax } from '../syntax.js';

import { allowAwait, type StepsReader } from './awaits.js';

const DECLARATION = /^(const|let)$/;
const LOOP_FORM =
  'Write a loop as for (const item of items), or put it in a function and provide() it.';
/** A page may have variables of these names, so each counts only where no variable could stand. */
const TRY = /try\s*(\{|\/[/*])/y;
const OTHER_STATEMENT = /do\s*\{|switch\s*\([^{]*\)\s*\{/y;
const JUMP = /(break|continue)[ \t]*([;}\r\n]|\/[/*]|$|\s[\w$])/y;
const MAY_GIVE_PROMISE = /^(call|chain)$/;

/** Reads one step. A declaration gives a node for each variable, and an empty step gives none. */
export function parseStep(parser: StepsReader): Syntax[] {
  if (parser.accept(';')) return [];
  if (DECLARATION.test(parser.token)) return parseDeclarations(parser);
  if (parser.token === '{') return [parseBlock(parser)];
  if (parser.accept('if')) return [parseIf(parser)];
  if (parser.accept('for')) return [parseFor(parser)];
  if (parser.isAhead(TRY)) return [parseTry(parser)];
  if (parser.accept('return')) return [parseReturn(parser)];
  if (parser.isAhead(OTHER_STATEMENT)) parser.unexpected(NOT_SUPPORTED);
  return [parseExpressionStep(parser)];
}

/** Reads an expression that is a step by itself. */
export function parseExpressionStep(parser: StepsReader): Syntax {
  const node = allowAwait(parser, parser.parseExpression());
  parser.endStep();
  return node;
}

/** Reads `{ … }`. It may not declare one of `taken` again, such as a parameter of its function. */
export function parseBlock(parser: StepsReader, taken: string[] = []): Syntax {
  parser.expect('{');
  const items: Syntax[] = [];
  while (parser.token && parser.token !== '}') items.push(...parseInnerStep(parser));
  const block = blockOf(parser, items, taken);
  parser.expect('}');
  return block;
}

/** The block of some steps, with the variables that they declare. */
export function blockOf(parser: StepsReader, items: Syntax[], taken: string[] = []): Node<'block'> {
  const variables: Declared[] = [];
  const names = new Set(taken);
  for (const item of items) {
    if (item.kind === 'function' && item.name) {
      parser.fail(`A function cannot be declared. Write const ${item.name} = function () { … }.`);
    }
    if (item.kind !== 'declare') continue;
    const { name, isConst } = item;
    if (names.has(name)) parser.fail(`"${name}" is declared twice. Rename one of them.`);
    names.add(name);
    variables.push({ name, isConst });
  }
  return { kind: 'block', items, variables };
}

/** Reads the name of a new variable. */
export function parseVariable(parser: StepsReader): string {
  const node = parser.isName && parser.token !== 'this' ? parser.parsePrimary() : undefined;
  if (node?.kind === 'name') return node.name;
  parser.unexpected('A variable needs a plain name. Write const first = pair[0].');
}

function parseInnerStep(parser: StepsReader): Syntax[] {
  if (parser.isAhead(JUMP)) parser.unexpected(NOT_SUPPORTED);
  const steps = parser.nested<Syntax[]>(() => parseStep(parser));
  return steps.map((operand) =>
    parser.context.isHandler && MAY_GIVE_PROMISE.test(operand.kind)
      ? { kind: 'action', operand, mayCall: false }
      : operand,
  );
}

/** What follows `if (…)`, `else` or `for (…)`. */
function parseBranch(parser: StepsReader): Syntax {
  if (DECLARATION.test(parser.token)) parser.unexpected('Put the declaration in { }.');
  return blockOf(parser, parseInnerStep(parser));
}

function parseDeclarations(parser: StepsReader): Syntax[] {
  const isConst = parser.advance() === 'const';
  const declarations: Syntax[] = [];
  do {
    const name = parseVariable(parser);
    if (isConst && parser.token !== '=') parser.expect('=');
    const operand = parser.accept('=') ? parser.parseAssignment() : literal(undefined);
    declarations.push({ kind: 'declare', name, isConst, operand: allowAwait(parser, operand) });
  } while (parser.accept(','));
  parser.endStep();
  return declarations;
}

function parseIf(parser: StepsReader): Syntax {
  parser.expect('(');
  const test = parser.parseUntil(')');
  const left = parseBranch(parser);
  return { kind: 'if', test, left, right: parser.accept('else') ? parseBranch(parser) : undefined };
}

function parseFor(parser: StepsReader): Syntax {
  if (!parser.accept('(') || !DECLARATION.test(parser.token)) parser.unexpected(LOOP_FORM);
  const isConst = parser.advance() === 'const';
  const name = parseVariable(parser);
  if (!parser.accept('of')) parser.unexpected(LOOP_FORM);
  const list = parser.parseAssignment();
  parser.expect(')');
  return { kind: 'for', name, isConst, list, operand: parseBranch(parser) };
}

function parseTry(parser: StepsReader): Syntax {
  parser.advance();
  const node: Node<'try'> = { kind: 'try', operand: parseBlock(parser) };
  if (parser.token !== 'finally') {
    parser.expect('catch');
    if (parser.accept('(')) {
      node.name = parseVariable(parser);
      parser.expect(')');
    }
    node.handler = parseBlock(parser, node.name ? [node.name] : []);
  }
  if (parser.accept('finally')) node.finalizer = parseBlock(parser);
  return node;
}

function parseReturn(parser: StepsReader): Syntax {
  const hasValue = !parser.isOnNewLine && !['', ';', '}'].includes(parser.token);
  if (hasValue) return { kind: 'return', operand: parseExpressionStep(parser) };
  parser.endStep();
  return { kind: 'return', operand: literal(undefined) };
}
