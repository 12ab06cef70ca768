import type { Parser } from '../parser.js';
import type { Node, Syntax } from '../syntax.js';
import { headAwaits } from './nodes.js';

/** What holds in the function that is being read, or else in the whole text. */
export interface Context {
  canAwait: boolean;
  hasThis: boolean;
  /** Whether these are the steps of a handler itself, and not of a function in it. */
  isHandler: boolean;
  hasAwaited?: boolean;
}

/** The parser, with what it keeps in mind for steps. */
export interface StepsParser extends Parser {
  context: Context;
  /** Whether a line break stands before the next token. */
  isOnNewLine: boolean;
  /** The `await`s that are not yet known to stand where they may. */
  readonly strayAwaits: Set<Node<'await'>>;
}

/** Notes that an expression stands where it may start with `await`, and returns it. */
export function allowAwait(parser: StepsParser, node: Syntax): Syntax {
  for (const head of headAwaits(node)) parser.strayAwaits.delete(head as Node<'await'>);
  return node;
}
