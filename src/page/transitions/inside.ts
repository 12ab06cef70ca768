import { writeShown } from '../../kernel/dom/display.js';
import { type Expression, evaluate } from '../../kernel/lifecycle/expressions/evaluate.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { Try_ } from '../../kernel/queue/try.js';
import { runIn } from '../../kernel/signals/owner.js';
import type { Block } from '../regions/block.js';
import { MarkedArea } from '../regions/marked-area.js';
import { WAIT } from './blocks.js';
import { holdsTransitions, transitionOf } from './elements.js';
import { holdsLeaving, isLeaving, play } from './play.js';

/** Starts what leaves inside a block that is about to go, and gives the transition to go with. */
export function leaveInside(block: Block, transition: string | undefined): string | undefined {
  const tops = block.elements();
  if (!tops.some((top) => transitionOf(top) || holdsTransitions(top))) return transition;
  for (const [element, value] of aboutToLeave(block)) {
    if (isLeaving(element) || element.checkVisibility?.() === false) continue;
    play(element, value, 'leave', () => writeShown(element, false));
  }
  return transition ?? (tops.some(holdsLeaving) ? WAIT : undefined);
}

/**
 * The elements in a block that their own `at-show`, `at-if` or `at-for` was about to take away,
 * each with its transition. A branch goes before the bindings in it, so those never get their turn.
 */
function aboutToLeave(block: Block): Map<Element, string> {
  const leaving = new Map<Element, string>();
  for (const owner of block.withDescendants()) {
    if (!(owner instanceof Binding)) continue;
    const shown = transitionsOf(owner);
    if (shown.length === 0) continue;
    // What the expression reads may have gone with the wrapper, as `user` in `user.isAdmin`.
    const [isOff] = Try_.sync(() => runIn(block, () => showsNothing(owner)));
    if (isOff) for (const [element, value] of shown) leaving.set(element, value);
  }
  return leaving;
}

function isOf({ match }: Binding, directive: string): boolean {
  return match.behaviour.attr === directiveAttribute(directive);
}

function transitionsOf(binding: Binding): [Element, string][] {
  const { element: host } = binding;
  const isList = isOf(binding, 'for');
  if (!isList && !isOf(binding, 'show') && !isOf(binding, 'if')) return [];
  // The transition of a list that itself comes and goes is not that of its rows.
  const keepsItsOwn =
    isList && ['show', 'if', 'else'].some((name) => host.hasAttribute(directiveAttribute(name)));
  const elements = isOf(binding, 'show') ? [host] : elementsShownBy(binding);
  return elements.flatMap((element) => {
    const value = transitionOf(element) ?? (keepsItsOwn ? undefined : transitionOf(host));
    return value ? [[element, value]] : [];
  });
}

function elementsShownBy(binding: Binding): Element[] {
  let child = binding.newestChild;
  while (child && !(child instanceof MarkedArea)) child = child.olderSibling;
  return child?.blocks().flatMap((block) => block.elements()) ?? [];
}

function showsNothing(binding: Binding): boolean {
  if (!isOf(binding, 'for')) return !evaluate(binding, binding.value);
  const items = (binding.parsed as { list: Expression }).list(binding.scope, binding);
  if (typeof items !== 'object' || !items) return !items;
  return (Symbol.iterator in items ? [...(items as [])] : Object.keys(items)).length === 0;
}
