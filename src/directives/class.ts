import { classWriter } from '../dom/writers.js';
import type { Directive } from './support/directive.js';
import type { Expression } from './support/evaluate.js';
import { type ExpressionOutlet, outputDirective, wholeOrLabelled } from './support/outputs.js';

/** `at-class="active fw-bold: open"`: the classes that it names, and no others. */
export const classes: Directive = /* @__PURE__ */ outputDirective('class', (value) =>
  joinOverlapping(wholeOrLabelled(value, 'active: open', classWriter)),
);

/** Entries that name the same class are written as one, so that it is on while any of them holds. */
function joinOverlapping(outlets: ExpressionOutlet[]): ExpressionOutlet[] {
  const names = outlets.flatMap(({ target }) => target.split(/\s+/));
  if (new Set(names).size === names.length) return outlets;
  const expression: Expression = (scope, binding) =>
    outlets.map((outlet) => ({ [outlet.target]: !!outlet.expression(scope, binding) }));
  return [{ ...outlets[0], target: '', expression }];
}
