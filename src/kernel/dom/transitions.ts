import type { Owner } from '../signals/owner.js';
import type { Span } from './nodes.js';

/**
 * How those who show and remove elements reach transitions. It is empty in a script that has no
 * `at-transition`.
 */
export const transitionHook: {
  valueOn?(element: Element): string | undefined;
  /** Plays what `transitionOf` gave on a block that was just inserted. */
  enter?(block: Owner & Span, value: string): void;
  /** Ends a block, and removes its nodes once they have played it. */
  leave?(block: Owner & Span, value: string): void;
  /** Shows or hides an element. Only a change plays, and not a first write or a repeated one. */
  toggle?(element: Element, isShown: boolean, hasChanged: boolean): void;
  /** Whether the element, or one around it, is on its way out. */
  isLeaving?(element: Element): boolean;
} = {};

/** What an element's `at-transition` says. It is never empty, and `undefined` if there is none. */
export function transitionOf(element: Element | null | undefined): string | undefined {
  return element ? transitionHook.valueOn?.(element) : undefined;
}
