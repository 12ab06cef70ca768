import { compile, type Expression } from '../../kernel/lifecycle/expressions/evaluate.js';
import { expectSnapshots } from '../../kernel/lifecycle/markers/copies.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { branchBefore, connectBranch } from '../../page/regions/branch.js';

function parse(value: string): Expression {
  return compile(value.trim() || 'true');
}

/** `at-else`: shown when the branches before it are not. With a value, it is else-if. */
export function install(): void {
  expectSnapshots();
  directive('else', {
    order: 'presence',
    claims: 'element',
    parse,
    connect: (binding) =>
      connectBranch(binding, () => parse(binding.value)(binding.scope, binding), branchBefore),
  });
}
