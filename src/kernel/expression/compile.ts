import { asLiteral } from '../signals/identity.js';
import type { Compiler, Evaluate } from './compiler.js';
import { Guard, outOfReach, type Realm } from './guard.js';
import {
  compileAssign,
  compileBinary,
  compileDelete,
  compileTernary,
  compileUnary,
  compileUpdate,
} from './operations.js';
import { checked } from './operators.js';
import { compileCall, compileChain, compileItems, compileMember, compileName } from './places.js';
import { Local } from './scope.js';
import { compileBody, compileFunction, compileHandlerStep } from './steps/functions.js';
import type { Kind, Node, Syntax } from './syntax.js';

type CompileNode<N> = (node: N, compiler: Compiler) => Evaluate;

/** How each kind of expression becomes a closure. Statements are in steps/statements.ts. */
const compilers: { [K in Kind]?: CompileNode<Node<K>> } = {
  literal: (node) => () => node.value,
  name: compileName,
  array: compileArray,
  object: compileObject,
  spread: (node, { compile }) => compile(node.operand),
  member: compileMember,
  call: compileCall,
  chain: compileChain,
  unary: compileUnary,
  delete: compileDelete,
  update: compileUpdate,
  binary: compileBinary,
  assign: compileAssign,
  ternary: compileTernary,
  arrow: compileArrow,
  sequence: compileSequence,
  template: compileTemplate,
  new: compileNew,
  body: HAS_STEPS ? compileBody : undefined,
  function: HAS_STEPS ? compileFunction : undefined,
  action: HAS_STEPS ? compileHandlerStep : undefined,
};

/** Makes a compiler whose expressions obey the rules of `realm`. */
export function createCompiler(realm: Realm): Compiler {
  const compiler: Compiler = {
    guard: new Guard(realm),
    compile: (node) => (compilers[node.kind] as CompileNode<Syntax>)(node, compiler),
  };
  return compiler;
}

function compileArray(node: Node<'array'>, compiler: Compiler): Evaluate {
  const items = compileItems(node, compiler);
  return (scope, host) => asLiteral(items(scope, host));
}

function compileSequence(node: Node<'sequence'>, compiler: Compiler): Evaluate {
  const items = compileItems(node, compiler);
  return (scope, host) => items(scope, host).pop();
}

function compileTemplate(node: Node<'template'>, { compile }: Compiler): Evaluate {
  const parts = node.parts.map(compile);
  return (scope, host) => parts.reduce((text, part) => `${text}${checked(part(scope, host))}`, '');
}

function compileNew(node: Node<'new'>, compiler: Compiler): Evaluate {
  const { guard } = compiler;
  const global = guard.globals.get(node.name) ?? outOfReach(`new ${node.name}`);
  const Class = node.member ? guard.read(global, node.member) : global;
  const items = compileItems(node, compiler);
  return (scope, host) => Reflect.construct(Class as typeof Object, items(scope, host));
}

function compileArrow({ params, operand }: Node<'arrow'>, { compile }: Compiler): Evaluate {
  const body = compile(operand);
  return (scope, host) =>
    (...args: unknown[]) =>
      body(
        params.reduce((outer, name, index) => new Local(outer, name, args[index]), scope),
        host,
      );
}

function compileObject(node: Node<'object'>, { compile }: Compiler): Evaluate {
  const fields = node.fields.map(({ key, value, isGetter }) => ({
    key: key && compile(key),
    value: compile(value),
    isGetter,
  }));
  return (scope, host) => {
    const object = {};
    for (const { key, value, isGetter } of fields) {
      if (key) {
        addField(object, key(scope, host), value(scope, host), isGetter);
      } else {
        const spread = Object.entries(value(scope, host) ?? {});
        for (const [name, item] of spread) addField(object, name, item);
      }
    }
    return asLiteral(object);
  };
}

function addField(
  object: Record<string, unknown>,
  key: unknown,
  value: unknown,
  isGetter?: boolean,
): void {
  // Assigning to `__proto__` would change the prototype. A key that is no string may turn into it.
  if (!isGetter && typeof key === 'string' && !(key in object)) {
    object[key] = value;
    return;
  }
  Object.defineProperty(object, key as PropertyKey, {
    ...(isGetter ? { get: value as () => unknown } : { value, writable: true }),
    enumerable: true,
    configurable: true,
  });
}
