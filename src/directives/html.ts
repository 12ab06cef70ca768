import { contentWriter } from '../dom/writers.js';
import { outputDirective, whole } from '../lifecycle/expressions/outputs.js';
import type { Directive } from '../lifecycle/registry/directive.js';

/** `at-html="unsafeHTML(body)"`: the element's markup. A plain string is still text. */
export const html: Directive = /* @__PURE__ */ outputDirective('html', (value) =>
  whole(value, contentWriter),
);
