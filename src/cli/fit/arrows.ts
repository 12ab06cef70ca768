// One step of minifying that neither esbuild nor terser takes, since a function declaration may be
// called before the place where it stands. It saves about 1% of a gzipped script.
import { type AnyNode, type FunctionDeclaration, parse } from 'acorn';
import { descendantsOf } from '../javascript.js';

const NEEDS_FUNCTION = /\b(this|arguments|new\.target)\b/;

/**
 * Rewrites the top-level functions of a bundle as arrows, each just before the first statement
 * that could call it. Those that its last statement hands out stay functions.
 */
export function withArrows(code: string): string {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end);
  const waiting = new Map(body.filter(isFunction).map((node) => [node.id.name, node]));
  const handedOut = new Set(body.slice(-1).flatMap(namesIn));
  const output: string[] = [];

  const rewrite = (node: FunctionDeclaration): string => {
    const { id, params, generator } = node;
    const mustStay = generator || handedOut.has(id.name) || NEEDS_FUNCTION.test(textOf(node));
    if (mustStay) return textOf(node);
    const head = `${node.async ? 'async ' : ''}(${params.map(textOf).join(', ')})`;
    return `var ${id.name} = ${head} => ${textOf(node.body)};`;
  };
  const write = (statement: AnyNode): void => {
    for (const name of namesIn(statement)) {
      const needed = waiting.get(name);
      waiting.delete(name);
      if (needed) write(needed);
    }
    output.push(isFunction(statement) ? rewrite(statement) : textOf(statement));
  };
  for (const statement of body) if (!isFunction(statement)) write(statement);
  return output.join('\n');
}

function isFunction(node: AnyNode): node is FunctionDeclaration {
  return node.type === 'FunctionDeclaration';
}

/** The names in a statement, in the order of the text. That of a member is none. */
function namesIn(statement: AnyNode): string[] {
  return [...descendantsOf(statement)]
    .filter(([node, parent]) => !isMemberName(node, parent))
    .flatMap(([node]) => (node.type === 'Identifier' ? [node] : []))
    .sort((left, right) => left.start - right.start)
    .map(({ name }) => name);
}

function isMemberName(node: AnyNode, parent: AnyNode): boolean {
  return parent.type === 'MemberExpression' && !parent.computed && parent.property === node;
}
