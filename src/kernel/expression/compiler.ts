import type { Guard, Host } from './guard.js';
import type { Scope } from './scope.js';
import type { Syntax } from './syntax.js';

/** A compiled expression. Running it never looks at its text. */
export type Evaluate<Result = unknown> = (scope: Scope, host: Host) => Result;

/** What the function that compiles one kind of node is given, to compile the nodes inside. */
export interface Compiler {
  readonly guard: Guard;
  /** Compiles an expression for its value. */
  readonly compile: (node: Syntax) => Evaluate;
}
