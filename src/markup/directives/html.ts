import { contentWriter } from '../../kernel/dom/writers.js';
import { outputDirective, whole } from '../../kernel/lifecycle/expressions/outputs.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';

/** `at-html`: the element's markup. A plain string is still text. */
export function install(): void {
  directive(
    'html',
    outputDirective((value) => whole(value, contentWriter)),
  );
}
