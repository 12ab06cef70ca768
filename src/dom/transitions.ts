/**
 * Whether an element comes or goes.
 *
 * @example
 * const phase: Phase = isShown ? 'enter' : 'leave';
 */
export type Phase = 'enter' | 'leave';

/**
 * How those who show and remove elements reach transitions. It is empty in a script that has no
 * `at-transition`.
 *
 * @example
 * transitionHook.isLeaving?.(element);
 */
export const transitionHook: {
  valueOn?(element: Element): string | undefined;
  play?(element: Element, value: string, phase: Phase, done?: () => void): void;
  /** Shows or hides an element. Only a change plays, and not a first write or a repeated one. */
  toggle?(element: Element, isShown: boolean, hasChanged: boolean): void;
  /** Whether the element, or one around it, is on its way out. */
  isLeaving?(element: Element): boolean;
} = {};

/**
 * What an element's `at-transition` says. It is never empty, and `undefined` if there is none.
 *
 * @example
 * transitionOf(element); // 'fade'
 */
export function transitionOf(element: Element | null | undefined): string | undefined {
  return element ? transitionHook.valueOn?.(element) : undefined;
}

/**
 * Plays what `transitionOf` gave on an element that was just inserted, or is about to be removed.
 * A newer transition on the element takes over, and then `done` is never called.
 *
 * @example
 * transition(element, 'fade', 'leave', () => element.remove());
 */
export function transition(element: Element, value: string, phase: Phase, done?: () => void): void {
  transitionHook.play?.(element, value, phase, done);
}
