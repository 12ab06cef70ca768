import { compilers } from './compile.js';
import type { Compiler, Evaluate } from './compiler.js';
import { outOfReach } from './guard.js';
import { extendParser } from './parse.js';
import type { Parser } from './parser.js';
import { compileItems } from './places.js';
import type { Node, Syntax } from './syntax.js';

declare module './syntax.js' {
  interface NodeFields {
    new: { name: string; member?: string; items: Syntax[] };
  }
}

/** Adds `new`, for the globals that expressions may use. */
export function install(): void {
  compilers.new = compileNew;
  extendParser(
    (Base) =>
      class extends Base {
        override parsePrimary(): Syntax {
          return this.accept('new') ? parseNew(this) : super.parsePrimary();
        }
      },
  );
}

function parseNew(parser: Parser): Syntax {
  const name = parser.parseName();
  const member = parser.accept('.') ? parser.parseName() : undefined;
  const items = parser.accept('(') ? parser.parseItems(')') : [];
  return { kind: 'new', name, member, items };
}

function compileNew(node: Node<'new'>, compiler: Compiler): Evaluate {
  const { guard } = compiler;
  const global = guard.globals.get(node.name) ?? outOfReach(`new ${node.name}`);
  const Class = node.member ? guard.read(global, node.member) : global;
  const items = compileItems(node, compiler);
  return (scope, host) => Reflect.construct(Class as typeof Object, items(scope, host));
}
