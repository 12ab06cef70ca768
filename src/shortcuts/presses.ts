import { type Chord, isKeyPress, matchesChord, parseChord } from '../events/keys.js';
import { refuse } from '../queue/report.js';
import { type Owner, onEnd, runIn } from '../signals/owner.js';

/** How long a sequence waits for its next key. */
const SEQUENCE_MS = 1000;

/** One keydown. Each is matched alone, as macOS sends no keyup while Command is held. */
export interface Press {
  event: KeyboardEvent;
  /** Whether the focused element has a use of its own for the key. */
  isTyping: boolean;
}

/** Something that keys set off. */
export interface Trigger {
  /** How many of the latest presses make it fire, or 0. */
  match(presses: Press[]): number;
  fire(event: KeyboardEvent): void;
}

const triggers = /* @__PURE__ */ new Map<Trigger, Owner>();
/** The presses that came in quick succession, the latest last. */
let presses: Press[] = [];

/** Reads `mod+k`, or a sequence such as `g h`. */
export function parseSequence(text: string): Chord[] {
  const chords = text.trim().split(/\s+/).map(parseChord);
  if (chords.some(({ key }) => !key)) refuse(`"${text}" lacks a key. Write it like mod+k or g h.`);
  return chords;
}

/** The length of the sequence if the presses end with it, or else 0. */
export function matchSequence(chords: Chord[], presses: Press[], inFields?: boolean): number {
  const latest = presses.slice(-chords.length);
  const isMatch = chords.every((chord, at) => latest[at] && matchesChord(chord, latest[at].event));
  return isMatch && (inFields || !latest[0].isTyping) ? chords.length : 0;
}

/** Lets keys set off `trigger` until `owner` ends. One listener serves all. */
export function addTrigger(trigger: Trigger, owner: Owner): void {
  triggers.set(trigger, owner);
  globalThis.window?.addEventListener('keydown', onKeyDown);
  onEnd(() => {
    triggers.delete(trigger);
    if (triggers.size) return;
    presses = [];
    globalThis.window?.removeEventListener('keydown', onKeyDown);
  }, owner);
}

function onKeyDown(event: KeyboardEvent): void {
  if (!isKeyPress(event) || /^(Shift|Control|Alt|Meta)/.test(event.key)) return;
  const last = presses.at(-1)?.event;
  const isAlone = event.repeat || event.defaultPrevented;
  if (isAlone || (last && event.timeStamp - last.timeStamp > SEQUENCE_MS)) presses = [];
  if (event.defaultPrevented) return;
  presses.push({ event, isTyping: isTyping(event) });
  // The longest match wins, so that `g h` does not set off `h` too.
  let longest = 1;
  let winners: Trigger[] = [];
  for (const [trigger, owner] of triggers) {
    try {
      const length = runIn(undefined, () => trigger.match(presses));
      if (length > longest) [longest, winners] = [length, []];
      if (length === longest) winners.push(trigger);
    } catch (error) {
      owner.fail(error);
    }
  }
  if (longest > 1) presses = [];
  if (winners[0]) event.preventDefault();
  for (const trigger of winners) trigger.fire(event);
}

function isTyping(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  const target = event.composedPath()[0];
  // AltGr, and Option on a Mac, type characters.
  const isCharacter =
    event.getModifierState?.('AltGraph') || (altKey && /^([^ -~]|Dead)$/.test(key));
  if (((ctrlKey || metaKey || altKey) && !isCharacter) || !(target instanceof Element))
    return false;
  const is = (selector: string): boolean => Element.prototype.matches.call(target, selector);
  return (
    is(':read-write,select,[type=radio],[type=range]') ||
    (/^( |Enter)$/.test(key) && is('button,input,summary,a')) ||
    // A component that cannot take the focus itself has it in a closed root, maybe in a field.
    (/-/.test(target.localName) && !is('[tabindex]'))
  );
}
