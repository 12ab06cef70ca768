import { refuse } from '../../kernel/queue/report.js';
import { type Chord, matchesChord, modifierOf, parseChord } from './keys.js';

/** Reads the keys in the label of a handler, and gives the test for an event. */
export function parseKeyFilter(words: string[], type: string): (event: Event) => boolean {
  const chords = parseChords(words, type);
  return (event) => chords.some((chord) => matches(chord, event as KeyboardEvent));
}

/** `keydown ctrl enter` is `keydown ctrl+enter`, and `click shift` has no key at all. */
function parseChords(words: string[], type: string): Chord[] {
  const chords: Chord[] = [];
  const held: string[] = [];
  for (const word of words) {
    const chord = parseChord(word);
    if (!chord.key) held.push(...chord.modifiers);
    else if (type.includes('key')) chords.push(chord);
    else refuse(`"${word}" is a key. Use it with keydown or keyup.`);
  }
  if (chords.length === 0) return [{ key: '', modifiers: held }];
  return chords.map(({ key, modifiers }) => ({ key, modifiers: [...modifiers, ...held] }));
}

function matches(chord: Chord, event: KeyboardEvent): boolean {
  // A modifier that is let go is no longer held, so `keyup shift` must go by the key itself.
  const released = event.type === 'keyup' && !chord.key && modifierOf(event.key);
  if (!released || !chord.modifiers.includes(released)) return matchesChord(chord, event);
  return chord.modifiers.every((name) => name === released || Reflect.get(event, `${name}Key`));
}
