import { compile, type Expression } from '../lifecycle/expressions/evaluate.js';
import type { Directive } from '../lifecycle/registry/directive.js';
import { connectBranch } from '../regions/branch.js';

const parse = (value: string): Expression => compile(value.trim() || 'true');

/** `at-else`: shown when the branches before it are not. With a value, it is else-if. */
export const elseBranch: Directive = {
  name: 'else',
  order: 'presence',
  claims: 'element',
  parse,
  connect: (binding) =>
    connectBranch(binding, () => parse(binding.value)(binding.scope, binding), true),
};
