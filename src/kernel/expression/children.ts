import type { Syntax } from './syntax.js';

/** The nodes directly inside a node, of whatever kind it is. */
export function childrenOf(node: Syntax): Syntax[] {
  const fields = node.kind === 'object' ? node.fields : [node];
  return fields
    .flatMap((field) => Object.values(field).flat())
    .filter((part): part is Syntax => Boolean(part?.kind));
}
