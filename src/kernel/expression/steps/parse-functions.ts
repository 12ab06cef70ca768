import type { Field, Syntax } from '../syntax.js';
import { allowAwait, type StepsReader } from './awaits.js';
import { parseBlock, parseVariable } from './parse-statements.js';

/** Reads what follows the word `function`. */
export function parseFunction(parser: StepsReader, isAsync: boolean): Syntax {
  const name = parser.isName ? parseVariable(parser) : undefined;
  return parseMethod(parser, isAsync, name);
}

/** Reads `(a, b) { … }`. */
export function parseMethod(parser: StepsReader, isAsync: boolean, name?: string): Syntax {
  parser.expect('(');
  const params = parser.parseList(')', () => parser.parameterName(parser.parseAssignment()));
  const operand = parseBody(parser, isAsync, true, () => parseBlock(parser, params));
  return { kind: 'function', name, params, operand };
}

/** Reads a field that starts with `get`, `set` or `async`. */
export function parseMarkedField(parser: StepsReader): Field {
  if (parser.token === 'set') parser.unexpected('Write a method, or provide() the setter.');
  const isGetter = parser.advance() === 'get';
  return { key: parser.parseKey(), value: parseMethod(parser, !isGetter), isGetter };
}

/** Reads what follows `=>`. */
export function parseArrowBody(parser: StepsReader, params: string[], isAsync: boolean): Syntax {
  return parseBody(parser, isAsync, parser.context.hasThis, () => {
    if (parser.token === '{') return parseBlock(parser, params);
    return { kind: 'return', operand: allowAwait(parser, parser.parseAssignment()) };
  });
}

function parseBody(
  parser: StepsReader,
  isAsync: boolean,
  hasThis: boolean,
  read: () => Syntax,
): Syntax {
  const outer = parser.context;
  parser.context = { canAwait: isAsync, hasThis, isHandler: false };
  const steps = read();
  parser.context = outer;
  // A plain arrow stays the one closure that it is in a script with no steps.
  if (steps.kind === 'return' && !isAsync) return steps.operand;
  return { kind: 'body', operand: steps, isAsync };
}
