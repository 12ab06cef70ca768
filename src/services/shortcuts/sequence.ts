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
