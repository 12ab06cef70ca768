import type { Parser } from '../parser.js';
import type { Node, Syntax } from '../syntax.js';

/**
 * The `await`s that stand at the head of an expression, or of a value that it assigns. Only there
 * can steps pause, so that all the other parts of an expression stay plain closures.
 */
export function headAwaits(node: Syntax): Syntax[] {
  switch (node.kind) {
    case 'await':
      return [node];
    case 'assign':
      return headAwaits(node.right);
    case 'binary':
      return headAwaits(node.left);
    case 'ternary':
      return headAwaits(node.test);
    case 'sequence':
      return node.items.flatMap(headAwaits);
    default:
      return [];
  }
}

/** What holds in the function that is being read, or else in the whole text. */
export interface Context {
  canAwait: boolean;
  hasThis: boolean;
  /** Whether these are the steps of a handler itself, and not of a function in it. */
  isHandler: boolean;
  hasAwaited?: boolean;
}

/** What the functions that read steps need of their parser. */
export interface StepsReader extends Parser {
  context: Context;
  /** Whether a line break stands before the next token. */
  isOnNewLine: boolean;
  /** The `await`s that are not yet known to stand where they may. */
  readonly strayAwaits: Set<Node<'await'>>;
}

/** Notes that an expression stands where it may start with `await`, and returns it. */
export function allowAwait(parser: StepsReader, node: Syntax): Syntax {
  if (parser.strayAwaits.size === 0) return node;
  for (const head of headAwaits(node)) parser.strayAwaits.delete(head as Node<'await'>);
  return node;
}
