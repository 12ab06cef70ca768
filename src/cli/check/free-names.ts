import type { Syntax } from '../../kernel/expression/syntax.js';
import { childrenOf } from '../../kernel/expression/syntax.js';

/** A name that a text uses and does not declare, with the index at which it stands there. */
export interface FreeName {
  name: string;
  offset: number;
}

/**
 * Each use of a name that an expression leaves to its surroundings: variables, `$names` and globals
 * alike. The operand of `typeof` need not exist, and is left out.
 */
export function freeIn(node: Syntax): FreeName[] {
  if (node.kind === 'name') return [{ name: node.name, offset: node.offset }];
  if (node.kind === 'unary' && node.operator === 'typeof' && node.operand.kind === 'name')
    return [];
  return childrenOf(node).flatMap((child) => {
    const declared = declaredFor(child, node);
    return freeIn(child).filter(({ name }) => !declared.includes(name));
  });
}

/** The variables that a node gives to one of its children. */
function declaredFor(child: Syntax, node: Syntax): (string | undefined)[] {
  switch (node.kind) {
    case 'arrow':
      return node.params;
    case 'function':
      return ['this', node.name, ...node.params];
    case 'block':
      return node.variables.map(({ name }) => name);
    case 'for':
      return child === node.list ? [] : [node.name];
    case 'try':
      return child === node.handler ? [node.name] : [];
    default:
      return [];
  }
}
