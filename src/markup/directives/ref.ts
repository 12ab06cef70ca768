import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { addRef } from '../builtins/refs.js';

const parse = (value: string): string =>
  value.trim() || refuse('The name is missing. Write at-ref="input".');

/** `at-ref`: makes the element `$refs.input`. */
export function install(): void {
  directive('ref', {
    order: 'refs',
    parse,
    connect: (binding) => addRef(binding, binding.parsed),
  });
}
