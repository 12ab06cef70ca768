import { compilers } from './compile.js';
import type { Compiler, Evaluate } from './compiler.js';
import { extendParser } from './parse.js';
import type { Parser } from './parser.js';
import { literal, type Node, type Syntax } from './syntax.js';

declare module './syntax.js' {
  interface NodeFields {
    template: { parts: Syntax[] };
  }
}

/** Adds template literals. */
export function install(): void {
  compilers.template = compileTemplate;
  extendParser(
    (Base) =>
      class extends Base {
        override parsePrimary(): Syntax {
          return this.token === '`' ? parseTemplate(this) : super.parsePrimary();
        }
      },
  );
}

function parseTemplate(parser: Parser): Syntax {
  const parts = [literal(parser.readString('`', '${'))];
  while (parser.text[parser.tokenEnd] !== '`') {
    parser.skip('${'.length);
    parts.push(parser.parseExpression());
    // The brace is not passed like a token, since what follows it is text.
    if (parser.token !== '}') parser.expect('}');
    parts.push(literal(parser.readString('`', '${')));
  }
  parser.skip(1);
  return { kind: 'template', parts };
}

function compileTemplate(node: Node<'template'>, { compile }: Compiler): Evaluate {
  const parts = node.parts.map(compile);
  return (scope, host) => parts.reduce((text, part) => `${text}${part(scope, host)}`, '');
}
