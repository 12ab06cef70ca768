import { classWriter } from '../dom/writers.js';
import type { Directive } from './support/directive.js';
import { outputDirective, wholeOrLabelled } from './support/outputs.js';

/** `at-class="active fw-bold: open"`: the classes that it names, and no others. */
export const classes: Directive = /* @__PURE__ */ outputDirective('class', (value) =>
  wholeOrLabelled(value, 'active: open', classWriter),
);
