import { contentWriter } from '../dom/writers.js';
import { outputDirective, whole } from '../lifecycle/expressions/outputs.js';
import { directive } from '../lifecycle/registry/directive.js';

/** `at-html`: the element's markup. A plain string is still text. */
export function install(): void {
  directive(
    'html',
    outputDirective((value) => whole(value, contentWriter)),
  );
}
