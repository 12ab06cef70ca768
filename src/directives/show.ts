import { writeShown } from '../dom/display.js';
import type { Writer } from '../dom/writers.js';
import { outputDirective, whole } from '../lifecycle/expressions/outputs.js';
import { directive } from '../lifecycle/registry/directive.js';
import { isInTransition, transition, transitionOf } from '../transitions/transition.js';

const showWriter: Writer = (element, _target, value, wasShown) => {
  const isShown = !!value;
  const name = wasShown === !isShown && transitionOf(element);
  if (isShown || !(name || isInTransition(element))) writeShown(element, isShown);
  if (name && isShown) transition(element, name, 'enter');
  else if (name) transition(element, name, 'leave', () => writeShown(element, false));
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
