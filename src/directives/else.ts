import { compile, type Expression } from '../lifecycle/expressions/evaluate.js';
import { directive } from '../lifecycle/registry/directive.js';
import { connectBranch } from '../regions/branch.js';
import { branchBefore } from '../regions/else-chain.js';
import { expectSnapshots } from '../regions/region.js';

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
