import { targetWriter } from '../dom/writers.js';
import {
  type ExpressionTarget,
  labelled,
  outputDirective,
} from '../lifecycle/expressions/outputs.js';
import { directive } from '../lifecycle/registry/directive.js';

/**
 * `at-bind`: attributes and properties.
 *
 * @example
 * <div at-bind="disabled: busy; aria-expanded: open"></div>
 */
export function install(): void {
  directive('bind', outputDirective(parse));
}

function parse(value: string): ExpressionTarget[] {
  const targets = labelled(value, 'disabled: busy', targetWriter).map((entry) =>
    entry.target === 'class' || entry.target === 'style' ? { ...entry, resetValue: null } : entry,
  );
  // A field's value must follow its `type` and `max`.
  const isValue = ({ target }: ExpressionTarget): boolean => target === 'value';
  return [...targets.filter((entry) => !isValue(entry)), ...targets.filter(isValue)];
}
