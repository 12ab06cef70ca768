import { writeShown } from '../dom/styles.js';
import { isInTransition, transition, transitionOf } from '../dom/transition.js';
import type { Writer } from '../dom/writers.js';
import type { Directive } from './support/directive.js';
import { outputDirective, whole } from './support/outputs.js';

const showWriter: Writer = (element, _target, value, wasShown) => {
  const isShown = !!value;
  const name = wasShown === !isShown && transitionOf(element);
  if (isShown || !(name || isInTransition(element))) writeShown(element, isShown);
  if (name && isShown) transition(element, name, 'enter');
  else if (name) transition(element, name, 'leave', () => writeShown(element, false));
  return isShown;
};

/** `at-show="open"`: hides the element while the value is falsy. */
export const show: Directive = /* @__PURE__ */ outputDirective('show', (value) =>
  whole(value, showWriter, true),
);
