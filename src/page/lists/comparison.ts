import { compilers } from '../../kernel/expression/compile.js';
import type { Compiler, Evaluate } from '../../kernel/expression/compiler.js';
import { compileBinary } from '../../kernel/expression/operations.js';
import type { Scope } from '../../kernel/expression/scope.js';
import type { Node, Syntax } from '../../kernel/expression/syntax.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { running } from '../../kernel/signals/owner.js';
import { Reaction } from '../../kernel/signals/reaction.js';
import { Row } from './row.js';
import { Selector } from './selector.js';

/** The selectors that all rows of a list share, by the expression that each watches. */
const selectors = /* @__PURE__ */ new WeakMap<Binding, Map<Evaluate, Selector>>();

/**
 * Makes `===` and `!==` cheap in rows. A side that is the same for all rows is watched once for
 * the whole list, so that changing it wakes only the rows that it concerns.
 */
export function install(): void {
  compilers.binary = (node, compiler) => {
    if (node.operator === '===') return compileEquality(node, compiler);
    if (node.operator !== '!==') return compileBinary(node, compiler);
    const isEqual = compileEquality(node, compiler);
    return (scope, host) => !isEqual(scope, host);
  };
}

function compileEquality(node: Node<'binary'>, { compile }: Compiler): Evaluate {
  const [left, right] = [node.left, node.right].map(compile);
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

function select(row: Row, shared: Evaluate, own: unknown): boolean {
  const list = row.parent.parent;
  let known = selectors.get(list);
  if (!known) {
    known = new Map();
    selectors.set(list, known);
  }
  let selector = known.get(shared);
  if (!selector || selector.ended) {
    selector = new Selector(list, () => shared(list.scope, list));
    known.set(shared, selector);
  }
  return selector.matches(own);
}

/** The outermost row between `start` and the scope that has `name`. */
function rowWithin(start: Scope, name: string | undefined): Row | undefined {
  // A selector wakes its readers through the queue, which would be too late for a derived value.
  const { reader } = running;
  if (!name || !(reader instanceof Reaction)) return undefined;
  let row: Row | undefined;
  let scope: Scope | undefined = start;
  // Asking for a variable subscribes to it, which is the selector's job.
  running.reader = undefined;
  while (scope && !scope.has(name)) {
    if (scope instanceof Row) row = scope;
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
