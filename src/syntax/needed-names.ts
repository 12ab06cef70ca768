import { IS_DECIDED } from '../expression/operators.js';
import type { Syntax } from '../expression/syntax.js';

/** The names that an expression reads or writes whichever way its conditions go. */
export function neededNames(node: Syntax): string[] {
  if (node.kind === 'name') return [node.name];
  return certainParts(node).flatMap(neededNames);
}

function certainParts(node: Syntax): Syntax[] {
  if (node.kind === 'ternary') return [node.test];
  if (node.kind === 'literal' || node.kind === 'arrow' || node.kind === 'chain') return [];
  if (node.kind === 'unary' && node.operator === 'typeof') return [];
  if ('left' in node && IS_DECIDED[node.operator]) return [node.left];
  return Object.values(node)
    .flat(2)
    .filter((part) => part?.kind);
}
