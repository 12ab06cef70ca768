import { type Syntax, sequence } from '../syntax.js';
import type { StepsReader } from './awaits.js';
import { blockOf, parseExpressionStep, parseStep } from './parse-statements.js';

const STATEMENT = /^(block|declare|if|for|try|return)$/;
/** What a handler calls if it is a function, or watches if it gives a promise. */
const ACTION = /^(name|member|call|chain)$/;
/** What follows the `{` of an object, and not that of a block. */
const FIELD =
  /[.'"[\d}]|(?!(if|for)\s*\()((get|set|async)\s+)?[\p{ID_Continue}$]+\s*([:,}]|\([^()]*\)\s*\{)/uy;

/** Reads a whole text. One that has only expressions gives the tree that it would without steps. */
export function parseProgram(parser: StepsReader, endedByLineBreak: () => boolean): Syntax {
  const items: Syntax[] = [];
  while (parser.token) {
    if (startsObject(parser)) items.push(parseExpressionStep(parser));
    else items.push(...parseStep(parser));
  }
  refuseStrayAwait(parser);
  const isAsync = parser.context.hasAwaited ?? false;
  const hasSteps = isAsync || endedByLineBreak() || items.some(({ kind }) => STATEMENT.test(kind));
  if (!hasSteps && items.length > 0) return sequence(items);
  const block = blockOf(parser, items);
  block.items = parser.isAction ? items.map(asAction) : items.map(returnLast);
  return { kind: 'body', operand: block, isAsync };
}

/** Unlike a script, a text may start with an object, as that of `at-state` does. */
function startsObject(parser: StepsReader): boolean {
  if (parser.token !== '{') return false;
  if (!parser.isAction) return true;
  const { tokenStart } = parser;
  parser.advance();
  const isObject = parser.isAhead(FIELD);
  parser.tokenEnd = tokenStart;
  parser.advance();
  return isObject;
}

function refuseStrayAwait(parser: StepsReader): void {
  if (parser.strayAwaits.size === 0) return;
  const [stray] = parser.strayAwaits;
  parser.token = 'await';
  parser.tokenStart = stray.offset;
  parser.unexpected('It must start a step or a value. Write const result = await …, and use that.');
}

function asAction(operand: Syntax): Syntax {
  return ACTION.test(operand.kind) ? { kind: 'action', operand, mayCall: true } : operand;
}

/** As with `a; b`, the value of a text is that of its last expression. */
function returnLast(operand: Syntax, index: number, all: Syntax[]): Syntax {
  const isResult = index === all.length - 1 && !STATEMENT.test(operand.kind);
  return isResult ? { kind: 'return', operand } : operand;
}
