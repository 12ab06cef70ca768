import { BRANCH } from '../lifecycle/behaviours.js';
import { connectBranch } from './support/branch.js';
import type { Directive } from './support/directive.js';
import { compile, type Expression } from './support/evaluate.js';

const parse = (value: string): Expression => compile(value.trim() || 'true');

/** `at-else`: shown when the branches before it are not. With a value, it is else-if. */
export const elseBranch: Directive = {
  name: 'else',
  order: BRANCH,
  claims: 'element',
  parse,
  connect: (binding) =>
    connectBranch(binding, () => parse(binding.value)(binding.scope, binding), true),
};
