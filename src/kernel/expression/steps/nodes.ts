import type { Parser } from '../parser.js';
import type { Node, Syntax } from '../syntax.js';

/** A variable that `const` or `let` declares. */
export interface Declared {
  name: string;
  isConst: boolean;
}

declare module '../syntax.js' {
  interface NodeFields {
    /** The steps of a function or of a whole text, as an expression: its value is what they return. */
    body: { operand: Syntax; isAsync: boolean };
    /** A `function` expression, a method or a getter. */
    function: { name?: string; params: string[]; operand: Syntax };
    await: { operand: Syntax; offset: number };
    /** A step of a handler whose promise nobody awaits. `mayCall` lets a bare function be called. */
    action: { operand: Syntax; mayCall: boolean };

    // The rest stand only among steps.
    block: { items: Syntax[]; variables: Declared[] };
    declare: Declared & { operand: Syntax };
    if: { test: Syntax; left: Syntax; right?: Syntax };
    for: Declared & { list: Syntax; operand: Syntax };
    /** The name is that of the error in `handler`. */
    try: { operand: Syntax; name?: string; handler?: Syntax; finalizer?: Syntax };
    return: { operand: Syntax };
  }
}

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
