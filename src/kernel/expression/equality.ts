import { running } from '../signals/owner.js';
import { Reaction } from '../signals/reaction.js';
import { plainOf } from '../signals/reactive.js';
import type { Compiler, Evaluate } from './compiler.js';
import type { Scope } from './scope.js';
import type { Node, Syntax } from './syntax.js';

/**
 * Compiles `===` and `!==` so that they are cheap in rows. A side that is the same for all rows is
 * watched once for the whole list, and changing it wakes only the rows that it concerns.
 */
export function compileEquality(node: Node<'binary'>, { compile }: Compiler): Evaluate {
  const [left, right] = [node.left, node.right].map(compile);
  const rightName = rootName(node.right);
  // Watching the left side means reading it second, which only a plain path cannot notice.
  const leftName = rightName && rootName(node.left);
  const isEqual: Evaluate = (scope, host) => {
    let row = rowWithin(scope, rightName);
    if (row) return row.compare?.(right, left(scope, host));
    row = rowWithin(scope, leftName);
    if (row) return row.compare?.(left, right(scope, host));
    return plainOf(left(scope, host)) === plainOf(right(scope, host));
  };
  return node.operator === '===' ? isEqual : (scope, host) => !isEqual(scope, host);
}

/** The outermost row between `start` and the scope that has `name`. */
function rowWithin(start: Scope, name: string | undefined): Scope | undefined {
  // A list wakes its rows through the queue, which would be too late for a derived value.
  const { reader } = running;
  if (!name || !(reader instanceof Reaction)) return undefined;

  let row: Scope | undefined;
  let scope: Scope | undefined = start;
  // Asking for a variable subscribes to it, which is the list's job.
  running.reader = undefined;
  while (scope && !scope.has(name)) {
    if (scope.compare) row = scope;
    scope = scope.outer;
  }
  running.reader = reader;
  return scope && row;
}

/** The `a` of a path such as `a.b.c`. */
function rootName(node: Syntax): string | undefined {
  if (node.kind === 'name') return node.name;
  return node.kind === 'member' && node.key.kind === 'literal' ? rootName(node.object) : undefined;
}
