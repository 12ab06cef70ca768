import { writeShown } from '../dom/display.js';
import { withAttribute } from '../dom/nodes.js';
import { transitionHook } from '../dom/transitions.js';
import { directiveAttribute } from '../lifecycle/registry/behaviours.js';
import { directive } from '../lifecycle/registry/directive.js';
import { parseStages } from '../transitions/classes.js';
import { swallow } from '../transitions/leaving.js';
import { clearMarks, isLeaving, isPlaying, play } from '../transitions/play.js';
import { UNNAMED } from '../transitions/presets.js';

/**
 * `at-transition`: animates what `at-show`, `at-if` and `at-for` bring in and take away.
 *
 * @example
 * <div at-show="open" at-transition="fade"></div>
 */
export function install(): void {
  transitionHook.valueOn = valueOn;
  transitionHook.toggle = toggle;
  transitionHook.isLeaving = isLeaving;
  transitionHook.play = (element, value, phase, done) => {
    // Its handlers have ended, and the click that closed it may be about to submit a form in it.
    if (phase === 'leave') element.addEventListener('submit', swallow, true);
    play(element, value, phase, () => {
      element.removeEventListener('submit', swallow, true);
      done?.();
    });
  };
  directive('transition', {
    order: 'refs',
    parse: parseStages,
    connect({ element, value }) {
      if (!isPlaying(element)) clearMarks(element);
      // A mistake in the value is reported now, and not when the element first leaves.
      parseStages(value);
    },
  });
}

function valueOn(element: Element): string | undefined {
  const value = element.getAttribute(directiveAttribute('transition'))?.trim();
  return value === '' ? UNNAMED : value;
}

function toggle(element: Element, isShown: boolean, hasChanged: boolean): void {
  const value = valueOn(element);
  const hide = (): void => writeShown(element, false);
  if (isShown) {
    writeShown(element, true);
    if (hasChanged && (value || isPlaying(element))) play(element, value, 'enter');
    // A snapshot may have caught a wrapper while it waited.
    else if (!isPlaying(element) && element.hasAttribute('inert')) clearMarks(element);
  } else if (hasChanged && (value || holdsTransitions(element))) {
    play(element, value, 'leave', hide);
  } else if (!isPlaying(element)) {
    hide();
  }
}

function holdsTransitions(element: Element): boolean {
  return element.querySelector(withAttribute(directiveAttribute('transition'))) !== null;
}
