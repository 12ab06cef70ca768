import { writeShown } from '../../kernel/dom/display.js';
import { withAttribute } from '../../kernel/dom/nodes.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { clearMarks, isPlaying, play } from './play.js';
import { UNNAMED } from './presets.js';

/** What an element's `at-transition` says. It is never empty, and `undefined` if there is none. */
export function transitionOf(element: Element | null | undefined): string | undefined {
  const value = HAS_TRANSITIONS
    ? element?.getAttribute(directiveAttribute('transition'))?.trim()
    : undefined;
  return value === '' ? UNNAMED : value;
}

/** Shows or hides an element. Only a change plays, and not a first write or a repeated one. */
export function toggleWithTransition(
  element: Element,
  isShown: boolean,
  hasChanged: boolean,
): void {
  const value = transitionOf(element);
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

export function holdsTransitions(element: Element): boolean {
  return element.querySelector(withAttribute(directiveAttribute('transition'))) !== null;
}
