import { cached } from '../../kernel/expression/cached.js';
import { neededNames, neededObjects } from '../../kernel/expression/needed-names.js';
import { parse } from '../../kernel/expression/parse.js';
import { childrenOf, type Syntax } from '../../kernel/expression/syntax.js';
import {
  compileAction,
  compileHeld,
  evaluate,
} from '../../kernel/lifecycle/expressions/evaluate.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { isPromise } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { awaitedBy } from '../../kernel/signals/not-yet.js';
import { awaitFor } from '../../kernel/signals/run.js';
import { noteIfLoading } from '../../services/storage/restoring.js';

const needsOf = /* @__PURE__ */ cached((value) => {
  const tree = parse(value, true);
  return { names: neededNames(tree), objects: neededObjects(tree), mentioned: namesIn(tree) };
});

/** `at-init`: runs once, when the element and its children are bound. */
export function install(): void {
  directive('init', {
    order: 'after-children',
    parse: compileAction,
    connect(binding) {
      requireNeeds(binding);
      const result = compileAction(binding.value)(binding);
      if (isPromise(result)) awaitFor(binding, result);
    },
  });
}

/** It starts over when what it lacks has come, so it must not have done half its work by then. */
function requireNeeds(binding: Binding): void {
  const { names, objects, mentioned } = needsOf(binding.value);
  if (HAS_INDEXED_DB) {
    for (const name of mentioned) noteIfLoading(binding.scope, name);
    if (awaitedBy(binding)) refuse('A stored value has not come yet.');
  }
  for (const name of names) compileHeld(name)(binding.scope, binding);
  for (const object of objects) {
    const value = evaluate(binding, object) ?? undefined;
    if (value === undefined && awaitedBy(binding)) refuse(`${object} has not come yet.`);
  }
}

/** With the names of members, since a method reads a variable as `this.cart`. */
function namesIn(node: Syntax): string[] {
  if (node.kind === 'name') return [node.name];
  return node.kind === 'literal' ? [String(node.value)] : childrenOf(node).flatMap(namesIn);
}
