import { textWriter } from '../../kernel/dom/writers.js';
import { outputDirective, whole } from '../../kernel/lifecycle/expressions/outputs.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';

/** `at-text`: the element's text. */
export function install(): void {
  directive(
    'text',
    outputDirective(
      (value) => whole(value, textWriter),
      // A copy that has its text node already only changes that, which no observer has to hear of.
      (element) =>
        element.firstElementChild ?? element.replaceChildren(new Text(element.textContent)),
    ),
  );
}
