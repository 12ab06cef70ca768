import type { Compiler, Evaluate } from './compiler.js';
import { compileEquality } from './equality.js';
import { BINARY, IS_DECIDED, UNARY } from './operators.js';
import { assign, compilePlace } from './places.js';
import type { Node } from './syntax.js';

/** Compiles `!open`. As in JavaScript, `typeof` takes a variable that does not exist. */
export function compileUnary({ operator, operand }: Node<'unary'>, compiler: Compiler): Evaluate {
  const value = compiler.compile(operand);
  const apply = UNARY[operator];
  const mayBeUnknown = operator === 'typeof' && operand.kind === 'name';
  return (scope, host) => {
    try {
      return apply(value(scope, host));
    } catch (error) {
      if (mayBeUnknown && error instanceof ReferenceError) return 'undefined';
      throw error;
    }
  };
}

/** Compiles `delete cart[id]`. */
export function compileDelete({ operand }: Node<'delete'>, { guard, compile }: Compiler): Evaluate {
  const [object, key] = [operand.object, operand.key].map(compile);
  return (scope, host) => guard.delete(object(scope, host), String(key(scope, host)));
}

/** Compiles `price * count` and `user && user.name`. */
export function compileBinary(node: Node<'binary'>, compiler: Compiler): Evaluate {
  if (HAS_LISTS && /^[=!]==$/.test(node.operator)) return compileEquality(node, compiler);
  const [left, right] = [node.left, node.right].map(compiler.compile);
  const apply = BINARY[node.operator];
  const isDecided = IS_DECIDED[node.operator];
  if (!isDecided) return (scope, host) => apply(left(scope, host), right(scope, host));
  return (scope, host) => {
    const value = left(scope, host);
    return isDecided(value) ? value : right(scope, host);
  };
}

/** Compiles `open ? 'Hide' : 'Show'`. */
export function compileTernary(node: Node<'ternary'>, { compile }: Compiler): Evaluate {
  const [test, left, right] = [node.test, node.left, node.right].map(compile);
  return (scope, host) => (test(scope, host) ? left(scope, host) : right(scope, host));
}

/** Compiles `open = true`, `total += price` and `name ??= 'Guest'`. */
export function compileAssign(node: Node<'assign'>, compiler: Compiler): Evaluate {
  const { operator } = node;
  const target = compilePlace(node.left, compiler);
  const source = compiler.compile(node.right);
  const apply = BINARY[operator];
  return (scope, host) => {
    const place = target(scope, host);
    const before = operator && compiler.guard.admit(place.held());
    if (IS_DECIDED[operator]?.(before)) return before;
    const value = source(scope, host);
    return assign(place, apply ? apply(before, value) : value);
  };
}

/** Compiles `count++` and `--count`. */
export function compileUpdate(node: Node<'update'>, compiler: Compiler): Evaluate {
  const target = compilePlace(node.operand, compiler);
  return (scope, host) => {
    const place = target(scope, host);
    let value = compiler.guard.admit(place.held()) as number;
    // The operators themselves convert text and keep a BigInt, as adding 1 would not.
    const before = node.operator === '++' ? value++ : value--;
    assign(place, value);
    return node.isPrefix ? value : before;
  };
}
