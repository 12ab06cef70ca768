import type { Compiler, Evaluate } from '../compiler.js';
import { BINARY, IS_DECIDED } from '../operators.js';
import { assign, compilePlace } from '../places.js';
import { Local } from '../scope.js';
import type { Node, Syntax } from '../syntax.js';
import { headAwaits } from './awaits.js';

/** Work that may pause. It yields what it awaits, and is given back the outcome. */
export type Pausing<Result = unknown> = Generator<unknown, Result, unknown>;

/** Stands for the head of an expression, once that has its value. No text can spell this name. */
const HEAD: Node<'name'> = { kind: 'name', name: '#head', offset: 0 };

/** Compiles an expression that may start with `await`. */
export function compilePausing(node: Syntax, compiler: Compiler): Evaluate<Pausing> {
  if (headAwaits(node).length > 0) {
    if (node.kind === 'await') return compileAwait(node, compiler);
    if (node.kind === 'assign') return compileAssign(node, compiler);
    if (node.kind === 'sequence') return compileSequence(node, compiler);
    if (node.kind === 'binary') return headFirst(node.left, { ...node, left: HEAD }, compiler);
    if (node.kind === 'ternary') return headFirst(node.test, { ...node, test: HEAD }, compiler);
  }
  const evaluate = compiler.compile(node);
  // biome-ignore lint/correctness/useYield: an expression with no await never pauses
  return function* (scope, host) {
    return evaluate(scope, host);
  };
}

/** Runs work to its end, and awaits whatever it yields. */
export async function runAsync(work: Pausing): Promise<unknown> {
  let state = work.next();
  while (!state.done) {
    let outcome: unknown;
    try {
      outcome = await state.value;
    } catch (error) {
      state = work.throw(error);
      continue;
    }
    state = work.next(outcome);
  }
  return state.value;
}

function compileAwait({ operand }: Node<'await'>, { compile, guard }: Compiler): Evaluate<Pausing> {
  const promise = compile(operand);
  return function* (scope, host) {
    const awaited = promise(scope, host);
    try {
      return guard.admit(yield awaited);
    } finally {
      guard.realm.resume(host);
    }
  };
}

/** As in JavaScript, the place and what it held are found before the pause. */
function compileAssign(node: Node<'assign'>, compiler: Compiler): Evaluate<Pausing> {
  const { operator } = node;
  const target = compilePlace(node.left, compiler);
  const source = compilePausing(node.right, compiler);
  return function* (scope, host) {
    const place = target(scope, host);
    const before = operator && compiler.guard.admit(place.held());
    if (IS_DECIDED[operator]?.(before)) return before;
    const value = yield* source(scope, host);
    return assign(place, operator in BINARY ? BINARY[operator](before, value) : value);
  };
}

function compileSequence({ items }: Node<'sequence'>, compiler: Compiler): Evaluate<Pausing> {
  const compiled = items.map((item) => compilePausing(item, compiler));
  return function* (scope, host) {
    let value: unknown;
    for (const item of compiled) value = yield* item(scope, host);
    return value;
  };
}

function headFirst(head: Syntax, whole: Syntax, compiler: Compiler): Evaluate<Pausing> {
  const first = compilePausing(head, compiler);
  const rest = compiler.compile(whole);
  return function* (scope, host) {
    return rest(new Local(scope, HEAD.name, yield* first(scope, host)), host);
  };
}
