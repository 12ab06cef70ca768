import { compile, evaluate } from '../../kernel/lifecycle/expressions/evaluate.js';
import { expectSnapshots } from '../../kernel/lifecycle/markers/copies.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { connectBranch } from '../../page/regions/branch.js';

/** `at-if`: the element, or a template's content, exists while the value is truthy. */
export function install(): void {
  expectSnapshots();
  directive('if', {
    order: 'presence',
    claims: 'element',
    parse: compile,
    connect: (binding) => connectBranch(binding, () => evaluate(binding, binding.value)),
  });
}
