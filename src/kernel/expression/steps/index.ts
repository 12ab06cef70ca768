import { compilers } from '../compile.js';
import { extendParser, grammar } from '../parse.js';
import { compileBody, compileFunction, compileHandlerStep } from './functions.js';
import { COMMENT, withSteps } from './parser.js';

/**
 * Adds steps to expressions: `if`, `const`, `let`, `for`, `try`, `return`, functions, methods,
 * `await`, comments, and a line break in place of `;`.
 */
export function install(): void {
  grammar.comment = COMMENT;
  extendParser(withSteps);
  compilers.body = compileBody;
  compilers.function = compileFunction;
  compilers.action = compileHandlerStep;
}
