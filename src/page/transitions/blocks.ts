import { detach, nodesOf, type Span } from '../../kernel/dom/nodes.js';
import { GENERATED } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { setLeaving, swallow } from './leaving.js';
import { play } from './play.js';
import type { Phase } from './presets.js';

/** Nodes that come and go as one. */
type Block = Owner & Span & { elements(): Element[] };

/** Stands for a transition on a block that has none of its own, and waits for those inside it. */
export const WAIT = ' ';

/** Plays a transition on a block that was just inserted. */
export function enterBlock(block: Block, value: string): void {
  for (const element of block.elements()) playOn(element, value, 'enter');
}

/** Ends a block, and removes its nodes once all its elements have played a transition. */
export function leaveBlock(block: Block, value: string): void {
  const nodes = nodesOf(block);
  const leaving = new Set(block.elements());
  block.end();
  if (leaving.size === 0) nodes.forEach(detach);
  for (const element of leaving) {
    element.setAttribute(GENERATED, '');
    playOn(element, value, 'leave', () => {
      leaving.delete(element);
      if (leaving.size === 0) nodes.forEach(detach);
    });
  }
}

function playOn(element: Element, value: string, phase: Phase, done?: () => void): void {
  // Its handlers have ended, and the click that closed it may be about to submit a form in it.
  if (phase === 'leave') element.addEventListener('submit', swallow, true);
  play(element, value === WAIT ? undefined : value, phase, () => {
    done?.();
    // The elements of a block go together, so this one may have to wait for a slower one.
    if (phase === 'leave' && element.isConnected) setLeaving(element, true);
    else element.removeEventListener('submit', swallow, true);
  });
}
