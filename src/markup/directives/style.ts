import { styleWriter } from '../../kernel/dom/writers.js';
import { outputDirective, wholeOrLabelled } from '../../kernel/lifecycle/expressions/outputs.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';

/** `at-style`: the styles that it names, and no others. */
export function install(): void {
  directive(
    'style',
    outputDirective((value) => wholeOrLabelled(value, "width: size + 'px'", styleWriter)),
  );
}
