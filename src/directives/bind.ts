import { targetWriter } from '../dom/writers.js';
import type { Directive } from './support/directive.js';
import { labelled, outputDirective } from './support/outputs.js';

/** `at-bind="disabled: busy; aria-expanded: open"`: attributes and properties. */
export const bind: Directive = /* @__PURE__ */ outputDirective('bind', (value) =>
  labelled(value, 'disabled: busy', targetWriter)
    .map((outlet) =>
      /^(class|style)$/.test(outlet.target) ? { ...outlet, neutral: null } : outlet,
    )
    // A field's value must follow its `type` and `max`.
    .sort((left, right) => +(left.target === 'value') - +(right.target === 'value')),
);
