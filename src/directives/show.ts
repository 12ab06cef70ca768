import { writeShown } from '../dom/display.js';
import { transitionHook } from '../dom/transitions.js';
import type { Writer } from '../dom/writers.js';
import { outputDirective, whole } from '../lifecycle/expressions/outputs.js';
import { directive } from '../lifecycle/registry/directive.js';

const showWriter: Writer = (element, _target, value, wasShown) => {
  const isShown = Boolean(value);
  if (transitionHook.toggle) transitionHook.toggle(element, isShown, wasShown === !isShown);
  else writeShown(element, isShown);
  return isShown;
};

/**
 * `at-show`: hides the element while the value is falsy.
 *
 * @example
 * <div at-show="open"></div>
 */
export function install(): void {
  directive(
    'show',
    outputDirective((value) => whole(value, showWriter, true)),
  );
}
