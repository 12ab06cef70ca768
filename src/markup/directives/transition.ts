import { writeShown } from '../../kernel/dom/display.js';
import { withAttribute } from '../../kernel/dom/nodes.js';
import { transitionHook } from '../../kernel/dom/transitions.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import type { Block } from '../../page/regions/block.js';
import { hooks } from '../../page/regions/hooks.js';
import { enterBlock, leaveBlock, WAIT } from '../../page/transitions/blocks.js';
import { parseStages } from '../../page/transitions/classes.js';
import { aboutToLeave } from '../../page/transitions/inside.js';
import {
  clearMarks,
  holdsLeaving,
  isLeaving,
  isPlaying,
  play,
} from '../../page/transitions/play.js';
import { UNNAMED } from '../../page/transitions/presets.js';

/** `at-transition`: animates what `at-show`, `at-if` and `at-for` bring in and take away. */
export function install(): void {
  transitionHook.valueOn = valueOn;
  transitionHook.toggle = toggle;
  transitionHook.isLeaving = isLeaving;
  transitionHook.enter = enterBlock;
  transitionHook.leave = leaveBlock;
  hooks.leaveInside = leaveInside;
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

function leaveInside(block: Block, transition: string | undefined): string | undefined {
  const tops = block.elements();
  if (!tops.some((top) => valueOn(top) || holdsTransitions(top))) return transition;
  for (const [element, value] of aboutToLeave(block)) {
    if (isLeaving(element) || element.checkVisibility?.() === false) continue;
    play(element, value, 'leave', () => writeShown(element, false));
  }
  return transition ?? (tops.some(holdsLeaving) ? WAIT : undefined);
}

function holdsTransitions(element: Element): boolean {
  return element.querySelector(withAttribute(directiveAttribute('transition'))) !== null;
}
