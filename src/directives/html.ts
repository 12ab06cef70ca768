import { contentWriter } from '../dom/writers.js';
import type { Directive } from './support/directive.js';
import { outputDirective, whole } from './support/outputs.js';

/** `at-html="unsafeHTML(body)"`: the element's markup. A plain string is still text. */
export const html: Directive = /* @__PURE__ */ outputDirective('html', (value) =>
  whole(value, contentWriter),
);
