import { REF } from '../lifecycle/behaviours.js';
import { refuse } from '../queue/report.js';
import type { Directive } from './support/directive.js';
import { addRef } from './support/refs.js';

const parse = (value: string): string =>
  value.trim() || refuse('The name is missing. Write at-ref="input".');

/** `at-ref="input"`: makes the element `$refs.input`. */
export const ref: Directive = {
  name: 'ref',
  order: REF,
  parse,
  connect: (binding) => addRef(binding, parse(binding.value)),
};
