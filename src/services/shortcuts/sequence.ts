import { refuse } from '../../kernel/queue/report.js';
import { type Chord, matchesChord, parseChord } from '../../page/events/keys.js';

/** One keydown. Each is matched alone, as macOS sends no keyup while Command is held. */
export interface Press {
  event: KeyboardEvent;
  /** Whether the focused element has a use of its own for the key. */
  isTyping: boolean;
}

/** Reads `mod+k`, or a sequence such as `g h`. */
export function parseSequence(text: string): Chord[] {
  const chords = text.trim().split(/\s+/).map(parseChord);
  if (chords.some(({ key }) => !key)) refuse(`"${text}" lacks a key. Write it like mod+k or g h.`);
  return chords;
}

/** The length of a sequence if the presses end with it, or else 0. */
export function matchSequence(chords: Chord[], presses: Press[], inFields: boolean): number {
  if (presses.length < chords.length) return 0;
  const latest = presses.slice(-chords.length);
  const isMatch = chords.every((chord, index) => matchesChord(chord, latest[index].event));
  return isMatch && (inFields || !latest[0].isTyping) ? chords.length : 0;
}

/** Elements that use plain keys themselves. */
const FIELD = ':read-write,select,[type=radio],[type=range]';
/** Elements that Enter or Space activates. */
const CONTROL = 'button,input,summary,a';

/** Whether the focused element has a use of its own for a key. */
export function isTyping(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0];
  if (isCommand(event) || !(target instanceof Element)) return false;
  // A form's `matches` may be a field of that name.
  const matches = (selector: string): boolean => Element.prototype.matches.call(target, selector);
  const isActivation = event.key === ' ' || event.key === 'Enter';
  // A component that cannot take the focus itself has it in a closed root, maybe in a field.
  const mayHideField = target.localName.includes('-') && !matches('[tabindex]');
  return matches(FIELD) || (isActivation && matches(CONTROL)) || mayHideField;
}

function isCommand(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  // AltGr, and Option on a Mac, type characters.
  const typesCharacter =
    event.getModifierState?.('AltGraph') || (altKey && /^([^ -~]|Dead)$/.test(key));
  return (ctrlKey || metaKey || altKey) && !typesCharacter;
}

const ARIA_NAMES: Record<string, string> = { ctrl: 'Control', ' ': 'Space', '+': 'Plus' };
/** The first letter of a key's name, and of its second word, as in `ArrowUp`. */
const WORD_START = /^.|(?<=^(arrow|page|caps|context))./g;

/** The value of `aria-keyshortcuts`. It lists alternatives, and has no way to write a sequence. */
export function ariaKeyShortcuts(sequences: Chord[][]): string {
  return sequences
    .filter((chords) => chords.length === 1)
    .map(([{ modifiers, key }]) => [...modifiers, key].map(ariaName).join('+'))
    .join(' ');
}

function ariaName(name: string): string {
  return ARIA_NAMES[name] ?? name.replace(WORD_START, (letter) => letter.toUpperCase());
}
