import type { Compiler, Evaluate } from '../compiler.js';
import { isRefusal } from '../guard.js';
import { findScope, Local, type Scope } from '../scope.js';
import type { Node, Syntax } from '../syntax.js';
import { compilePausing, type Pausing } from './pausing.js';
import { Variable } from './variable.js';

/** A compiled step. It gives a result only if it has met a `return`. */
export type Step = Evaluate<Pausing<{ value: unknown } | undefined>>;

/** Compiles a statement, or an expression that stands as one. */
export function compileStep(node: Syntax, compiler: Compiler): Step {
  if (node.kind === 'block') return compileBlock(node, compiler);
  if (node.kind === 'if') return compileIf(node, compiler);
  if (node.kind === 'for') return compileFor(node, compiler);
  if (node.kind === 'try') return compileTry(node, compiler);
  const hasOperand = node.kind === 'declare' || node.kind === 'return';
  const evaluate = compilePausing(hasOperand ? node.operand : node, compiler);
  return function* (scope, host) {
    const value = yield* evaluate(scope, host);
    if (node.kind === 'declare') (findScope(scope, node.name) as Variable).start(value);
    return node.kind === 'return' ? { value } : undefined;
  };
}

function compileBlock({ items, variables }: Node<'block'>, compiler: Compiler): Step {
  const steps = items.map((item) => compileStep(item, compiler));
  return function* (outer, host) {
    const scope = variables.reduce<Scope>(
      (inner, declared) => new Variable(inner, declared),
      outer,
    );
    for (const step of steps) {
      const returned = yield* step(scope, host);
      if (returned) return returned;
    }
    return undefined;
  };
}

function compileIf(node: Node<'if'>, compiler: Compiler): Step {
  const test = compiler.compile(node.test);
  const left = compileStep(node.left, compiler);
  const right = node.right && compileStep(node.right, compiler);
  return function* (scope, host) {
    const branch = test(scope, host) ? left : right;
    return branch && (yield* branch(scope, host));
  };
}

function compileFor(node: Node<'for'>, compiler: Compiler): Step {
  const list = compiler.compile(node.list);
  const body = compileStep(node.operand, compiler);
  return function* (scope, host) {
    const items = list(scope, host) as Iterable<unknown> | undefined;
    if (!items?.[Symbol.iterator]) {
      throw new TypeError('A loop needs a list after "of". For an object, use Object.entries().');
    }
    for (const item of items) {
      const returned = yield* body(
        new Variable(scope, node).start(compiler.guard.admit(item)),
        host,
      );
      if (returned) return returned;
    }
    return undefined;
  };
}

function compileTry(node: Node<'try'>, compiler: Compiler): Step {
  const guarded = compileCatch(node, compiler);
  if (!node.finalizer) return guarded;
  const finalizer = compileStep(node.finalizer, compiler);
  return function* (scope, host) {
    let returned: { value: unknown } | undefined;
    try {
      returned = yield* guarded(scope, host);
    } catch (error) {
      returned = yield* finalizer(scope, host);
      if (returned && !isRefusal(error)) return returned;
      throw error;
    }
    return (yield* finalizer(scope, host)) ?? returned;
  };
}

function compileCatch(node: Node<'try'>, compiler: Compiler): Step {
  const body = compileStep(node.operand, compiler);
  if (!node.handler) return body;
  const handler = compileStep(node.handler, compiler);
  return function* (scope, host) {
    try {
      return yield* body(scope, host);
    } catch (error) {
      if (isRefusal(error)) throw error;
      return yield* handler(node.name ? new Local(scope, node.name, error) : scope, host);
    }
  };
}
