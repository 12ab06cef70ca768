import { addRef } from '../builtins/refs.js';
import type { Directive } from '../lifecycle/registry/directive.js';
import { refuse } from '../queue/report.js';

const parse = (value: string): string =>
  value.trim() || refuse('The name is missing. Write at-ref="input".');

/** `at-ref="input"`: makes the element `$refs.input`. */
export const ref: Directive = {
  name: 'ref',
  order: 'refs',
  parse,
  connect: (binding) => addRef(binding, parse(binding.value)),
};
