import { IS_DECIDED } from '../expression/operators.js';
import type { Syntax } from '../expression/syntax.js';
import { childrenOf } from './children.js';

const MAY_NOT_RUN = /^(arrow|function|chain|try)$/;
const MAY_RETURN = /^(block|if|for|try|return)$/;

/**
 * The variables that an expression reads or writes whichever way its conditions go.
 *
 * @example
 * neededNames(parse('open ? show() : hide()')); // ['open']
 */
export function neededNames(node: Syntax): string[] {
  if (node.kind === 'name') return [node.name];
  const names = certainParts(node).flatMap(neededNames);
  if (node.kind !== 'block') return names;
  return names.filter((name) => !node.variables.some((variable) => variable.name === name));
}

function certainParts(node: Syntax): Syntax[] {
  if (MAY_NOT_RUN.test(node.kind)) return [];
  if (node.kind === 'ternary' || node.kind === 'if') return [node.test];
  if (node.kind === 'for') return [node.list];
  if (node.kind === 'unary' && node.operator === 'typeof') return [];
  if ('left' in node && IS_DECIDED[node.operator]) return [node.left];
  if (node.kind !== 'block') return childrenOf(node);
  const last = node.items.findIndex(({ kind }) => MAY_RETURN.test(kind));
  return last < 0 ? node.items : node.items.slice(0, last + 1);
}
