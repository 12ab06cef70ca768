import { running } from '../signals/owner.js';
import { Reaction } from '../signals/reaction.js';
import type { Evaluate } from './access.js';
import type { Scope } from './scope.js';
import type { Syntax } from './syntax.js';

/**
 * Compiles `left === right`. In a row, a side such as `selected` that is the same for all rows is
 * watched once for the whole list, so that changing it wakes only the rows that it concerns.
 */
export function compileEquality<Host>(
  node: { left: Syntax; right: Syntax },
  left: Evaluate<Host>,
  right: Evaluate<Host>,
): Evaluate<Host> {
  const rightName = rootName(node.right);
  // Watching the left side means reading it second, which only a plain path cannot notice.
  const leftName = rightName && rootName(node.left);
  return (scope, host) => {
    let row = rowWithin(scope, rightName);
    if (row) return select(row, right, left(scope, host));
    row = rowWithin(scope, leftName);
    if (row) return select(row, left, right(scope, host));
    return left(scope, host) === right(scope, host);
  };
}

function select<Host>(row: Scope, shared: Evaluate<Host>, own: unknown): boolean {
  // A path that starts at a scope's name never asks its host for anything.
  return row.selector!(shared as (outer: Scope) => unknown).matches(own);
}

/** The outermost row between `scope` and the scope that has `name`. */
function rowWithin(start: Scope, name: string | undefined): Scope | undefined {
  // A selector wakes its readers through the queue, which would be too late for a derived value.
  const { reader } = running;
  if (!name || !(reader instanceof Reaction)) return undefined;
  let row: Scope | undefined;
  let scope: Scope | undefined = start;
  // Asking for a name subscribes to it, which is the selector's job.
  running.reader = undefined;
  for (; scope && !scope.has(name); scope = scope.outer) if (scope.selector) row = scope;
  running.reader = reader;
  return scope && row;
}

/** The `a` of a path such as `a.b.c`. */
function rootName(node: Syntax): string | undefined {
  if (node.kind === 'name') return node.name;
  return node.kind === 'member' && node.key.kind === 'literal' ? rootName(node.object) : undefined;
}
