// The one keydown listener of all shortcuts.

import { type Owner, onEnd, runGuarded } from '../../kernel/signals/owner.js';
import { isKeyPress } from '../../page/events/keys.js';
import { isTyping, type Press } from './sequence.js';

/** How long a sequence waits for its next key. */
const SEQUENCE_MS = 1000;
const MODIFIER_KEY = /^(Shift|Control|Alt|Meta)/;

/** Something that keys set off. */
export interface Trigger {
  /** How many of the latest presses make it fire, or 0. `event` is that of the last one. */
  match(presses: Press[], event: KeyboardEvent): number;
  fire(event: KeyboardEvent): void;
}

const triggers = /* @__PURE__ */ new Map<Trigger, Owner>();
/** The presses that came in quick succession, the latest last. */
let presses: Press[] = [];

/** Lets keys set off `trigger` until `owner` ends. */
export function addTrigger(trigger: Trigger, owner: Owner): void {
  triggers.set(trigger, owner);
  globalThis.window?.addEventListener('keydown', onKeyDown);
  onEnd(() => {
    triggers.delete(trigger);
    if (triggers.size > 0) return;
    presses = [];
    globalThis.window?.removeEventListener('keydown', onKeyDown);
  }, owner);
}

function onKeyDown(event: KeyboardEvent): void {
  if (!isKeyPress(event) || MODIFIER_KEY.test(event.key)) return;
  if (breaksSequence(event)) presses = [];
  if (event.defaultPrevented) return;
  presses.push({ event, isTyping: isTyping(event) });

  const { length, winners } = longestMatches(event);
  if (length > 1) presses = [];
  if (winners.length > 0 && !closesPopover(event)) event.preventDefault();
  for (const trigger of winners) trigger.fire(event);
}

function breaksSequence(event: KeyboardEvent): boolean {
  const last = presses.at(-1)?.event;
  const isLate = last !== undefined && event.timeStamp - last.timeStamp > SEQUENCE_MS;
  return isLate || event.repeat || event.defaultPrevented;
}

/** The longest match wins, so that `g h` does not set off `h` too. */
function longestMatches(event: KeyboardEvent): { length: number; winners: Trigger[] } {
  let best = { length: 1, winners: [] as Trigger[] };
  for (const [trigger, owner] of triggers) {
    runGuarded(owner, () => {
      const length = trigger.match(presses, event);
      if (length > best.length) best = { length, winners: [] };
      if (length === best.length) best.winners.push(trigger);
    });
  }
  return best;
}

/** A browser that has no popovers would refuse their selector, but for the forgiving `:is`. */
function closesPopover({ key }: KeyboardEvent): boolean {
  return key === 'Escape' && document.querySelector('[popover]:is(:popover-open)') !== null;
}
