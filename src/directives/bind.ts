import { targetWriter } from '../dom/writers.js';
import type { Directive } from './support/directive.js';
import { labelled, outputDirective } from './support/outputs.js';

/** `at-bind="disabled: busy; aria-expanded: open"`: attributes and properties. */
export const bind: Directive = /* @__PURE__ */ outputDirective('bind', (value) =>
  labelled(value, 'disabled: busy', targetWriter),
);
