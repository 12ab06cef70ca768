import { textWriter } from '../dom/writers.js';
import { outputDirective, whole } from '../lifecycle/expressions/outputs.js';
import type { Directive } from '../lifecycle/registry/directive.js';

/** `at-text="user.name"`: the element's text. */
export const text: Directive = /* @__PURE__ */ outputDirective(
  'text',
  (value) => whole(value, textWriter),
  // A copy that has its text node already only changes that, which no observer has to hear of.
  (element) => element.firstElementChild ?? element.replaceChildren(new Text(element.textContent)),
);
