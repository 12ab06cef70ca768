import { compile, evaluate } from '../lifecycle/expressions/evaluate.js';
import { directive } from '../lifecycle/registry/directive.js';
import { connectBranch } from '../regions/branch.js';
import { expectSnapshots } from '../regions/region.js';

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
