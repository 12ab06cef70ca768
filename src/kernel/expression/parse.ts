import { Parser } from './parser.js';
import type { Syntax } from './syntax.js';

let ExtendedParser = Parser;

/** What parts tell the readers of expressions, besides what `extendParser` adds. */
export const grammar: {
  /** A sticky pattern for a comment, if there are comments. */
  comment?: RegExp;
  /** May reword the error for `text`, as by naming the part that it would need. */
  explainError?(error: Error, text: string): void;
} = {};

/** Adds syntax to the one parser. Its new kinds of node need a row in `compilers`. */
export function extendParser(extend: (Base: typeof Parser) => typeof Parser): void {
  ExtendedParser = extend(ExtendedParser);
}

/**
 * Parses a subset of JavaScript, or throws a `SyntaxError` with the cause, the fix and an `offset`.
 * `isAction` says that the text is something to do, and not a value to show.
 */
export function parse(text: string, isAction = false): Syntax {
  try {
    return new ExtendedParser(text, isAction).parseText();
  } catch (error) {
    grammar.explainError?.(error as SyntaxError, text);
    throw error;
  }
}
