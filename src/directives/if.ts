import { BRANCH } from '../lifecycle/behaviours.js';
import { connectBranch } from './support/branch.js';
import type { Directive } from './support/directive.js';
import { compile, evaluate } from './support/evaluate.js';

/** `at-if="user"`: the element, or a template's content, exists while the value is truthy. */
export const ifBranch: Directive = {
  name: 'if',
  order: BRANCH,
  claims: 'element',
  parse: compile,
  connect: (binding) => connectBranch(binding, () => evaluate(binding, binding.value), false),
};
