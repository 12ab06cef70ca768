import { targetWriter } from '../dom/writers.js';
import { labelled, outputDirective } from '../lifecycle/expressions/outputs.js';
import { directive } from '../lifecycle/registry/directive.js';

/**
 * `at-bind`: attributes and properties.
 *
 * @example
 * <div at-bind="disabled: busy; aria-expanded: open"></div>
 */
export function install(): void {
  directive(
    'bind',
    outputDirective((value) =>
      labelled(value, 'disabled: busy', targetWriter)
        .map((outlet) =>
          /^(class|style)$/.test(outlet.target) ? { ...outlet, resetValue: null } : outlet,
        )
        // A field's value must follow its `type` and `max`.
        .sort((left, right) => +(left.target === 'value') - +(right.target === 'value')),
    ),
  );
}
