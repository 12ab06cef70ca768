import { targetWriter } from '../dom/writers.js';
import { labelled, outputDirective } from '../lifecycle/expressions/outputs.js';
import type { Directive } from '../lifecycle/registry/directive.js';

/** `at-bind="disabled: busy; aria-expanded: open"`: attributes and properties. */
export const bind: Directive = /* @__PURE__ */ outputDirective('bind', (value) =>
  labelled(value, 'disabled: busy', targetWriter)
    .map((outlet) =>
      /^(class|style)$/.test(outlet.target) ? { ...outlet, resetValue: null } : outlet,
    )
    // A field's value must follow its `type` and `max`.
    .sort((left, right) => +(left.target === 'value') - +(right.target === 'value')),
);
