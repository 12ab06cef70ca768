// Readies the code of an at-build script. No line moves, so an error's line is the author's.
import { type AnyNode, type ObjectExpression, type Pattern, type Program, parse } from 'acorn';
import MagicString from 'magic-string';
import { childrenOf, descendantsOf, nameIn } from '../../javascript.js';
import type { Position } from '../../source.js';
import { type Place, placeIn, ScriptFailure } from './failure.js';

/** The name by which the code reaches its `Watch`. */
export const WATCH = '$attuneWatch';

/** The code of a script, and where it starts. */
export interface Code extends Place {
  text: string;
  url: string;
}

const LOOP = /^(While|DoWhile|For|ForIn|ForOf)Statement$/;

/** Has a script tell its watch where it loops, waits and throws. It throws if that is no JavaScript. */
export function instrument(code: Code, sourceType: 'script' | 'module'): string {
  const tree = parseCode(code, sourceType);
  const text = new MagicString(code.text.replace(/^#!/, '//'));
  const wrap = ({ start, end }: AnyNode, before: string, after: string): void => {
    text.appendRight(start, before).prependLeft(end, after);
  };
  for (const [node] of descendantsOf(tree)) {
    const pass = (): string => `${WATCH}.pass(${argumentsFor(code, node)})`;
    if (LOOP.test(node.type) && 'body' in node) wrap(node.body as AnyNode, `{${pass()};`, '}');
    else if (node.type === 'AwaitExpression' || node.type === 'ThrowStatement') {
      wrap(node.argument, ` (${pass()},`, ')');
    } else if (node.type === 'MetaProperty' && node.meta.name === 'import') {
      text.update(node.start, node.end, `(${JSON.stringify({ url: code.url })})`);
    } else if (node.type === 'CallExpression' && nameIn(node.callee) === 'provide') {
      const [names] = node.arguments;
      if (names?.type !== 'ObjectExpression') continue;
      wrap(names, `${WATCH}.known(`, ')');
      for (const value of valuesToTry(names)) wrap(value, `${WATCH}.attempt(() => (`, '))');
    }
  }
  return sourceType === 'module' ? `${text}` : `${text}\n;${WATCH}.share({${globalsOf(tree)}})`;
}

function parseCode(code: Code, sourceType: 'script' | 'module'): Program {
  try {
    return parse(code.text, { ecmaVersion: 'latest', sourceType, locations: true });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc: Position };
    const reason = `It is not JavaScript: ${message.replace(/ \(\d+:\d+\)$/, '')}.`;
    throw new ScriptFailure(placeIn(code, loc.line, loc.column + 1), reason);
  }
}

function argumentsFor(code: Code, { loc }: AnyNode): string {
  const { file, line, column } = loc ? placeIn(code, loc.start.line, loc.start.column + 1) : code;
  return `${JSON.stringify(file)},${line},${column}`;
}

/** The values of an object that run code, and can do so within a function of their own. */
function valuesToTry({ properties }: ObjectExpression): AnyNode[] {
  const typesIn = (node: AnyNode): string[] =>
    node.type.includes('Function') ? [] : [node.type, ...childrenOf(node).flatMap(typesIn)];
  return properties.flatMap((property) => {
    if (property.type !== 'Property' || property.shorthand) return [];
    const types = typesIn(property.value).join();
    return /Call|New|Member/.test(types) && !/Await|Yield/.test(types) ? property.value : [];
  });
}

/** Accessors for what a classic script declares, which later scripts see. */
function globalsOf({ body }: Program): string {
  const names = body.flatMap((node) => {
    if (node.type === 'VariableDeclaration')
      return node.declarations.flatMap(({ id }) => namesIn(id));
    const isNamed = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
    return isNamed ? node.id.name : [];
  });
  return names
    .map((name) => `get ${name}(){return ${name}},set ${name}($new){${name}=$new}`)
    .join();
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn('value' in part ? part.value : part));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}
