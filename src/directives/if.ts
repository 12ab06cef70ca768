import { compile, evaluate } from '../lifecycle/expressions/evaluate.js';
import type { Directive } from '../lifecycle/registry/directive.js';
import { connectBranch } from '../regions/branch.js';

/** `at-if="user"`: the element, or a template's content, exists while the value is truthy. */
export const ifBranch: Directive = {
  name: 'if',
  order: 'presence',
  claims: 'element',
  parse: compile,
  connect: (binding) => connectBranch(binding, () => evaluate(binding, binding.value), false),
};
