import { IS_DECIDED } from './operators.js';
import type { Syntax } from './syntax.js';
import { childrenOf } from './syntax.js';

const MAY_NOT_RUN = /^(arrow|function|chain|try)$/;
const MAY_RETURN = /^(block|if|for|try|return)$/;

/** The variables that an expression reads or writes whichever way its conditions go. */
export function neededNames(node: Syntax): string[] {
  return gather(node, (part) => (part.kind === 'name' ? part.name : undefined));
}

/** The variables and refs whose members it reads whichever way its conditions go. */
export function neededObjects(node: Syntax): string[] {
  return gather(node, (part) => {
    if (part.kind !== 'member') return undefined;
    const { object } = part;
    if (object.kind === 'name') return object.name;
    if (object.kind !== 'member' || object.key.kind !== 'literal') return undefined;
    const isRef = object.object.kind === 'name' && object.object.name === '$refs';
    return isRef ? `$refs[${JSON.stringify(object.key.value)}]` : undefined;
  });
}

function gather(node: Syntax, pick: (node: Syntax) => string | undefined): string[] {
  const own = pick(node);
  const inner = certainParts(node).flatMap((part) => gather(part, pick));
  const found = own ? [own, ...inner] : inner;
  if (node.kind !== 'block') return found;
  return found.filter((name) => !node.variables.some((variable) => variable.name === name));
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
