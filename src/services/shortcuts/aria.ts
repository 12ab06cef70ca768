import type { Chord } from '../../page/events/keys.js';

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
