import { refuse } from '../../kernel/queue/report.js';

/** A key with the modifiers that are held for it, such as `mod+k`. The key may be empty. */
export interface Chord {
  key: string;
  modifiers: string[];
}

const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'] as const;
const NAMED_KEY =
  /^(.|enter|escape|tab|backspace|delete|insert|home|end|page(up|down)|arrow(up|down|left|right)|f\d\d?|capslock|contextmenu)$/u;
const ALIASES: Record<string, string> = {
  control: 'ctrl',
  option: 'alt',
  cmd: 'meta',
  command: 'meta',
  esc: 'escape',
  return: 'enter',
  del: 'delete',
  space: ' ',
  plus: '+',
  minus: '-',
  comma: ',',
  period: '.',
  slash: '/',
  colon: ':',
  semicolon: ';',
  equal: '=',
  question: '?',
};

/**
 * Reads `enter`, `mod+k` or `shift+arrow-up`. `mod` is Command on Apple's devices, else Control.
 */
export function parseChord(text: string): Chord {
  const chord: Chord = { key: '', modifiers: [] };
  for (const word of text.toLowerCase().split(/(?<=[^+])\+/)) {
    let name = word.replace(/(?<=.)-/, '').replace(/^(up|down|left|right)$/, 'arrow$1');
    if (name === 'mod') name = /Mac|iP/.test(globalThis.navigator?.platform) ? 'meta' : 'ctrl';
    if (Object.hasOwn(ALIASES, name)) name = ALIASES[name];
    if (modifierOf(name)) chord.modifiers.push(name);
    else if (NAMED_KEY.test(name) && !chord.key) chord.key = name;
    else refuse(`"${text}" is not a key or a modifier. Write it like enter, mod+k or prevent.`);
  }
  return chord;
}

/** The modifier that a key is, if it is one. */
export function modifierOf(key = ''): string | undefined {
  const name = key.toLowerCase();
  return MODIFIERS.find((modifier) => modifier === name || modifier === ALIASES[name]);
}

/** Whether a key event is the visitor's own: not part of an IME word, and not from autofill. */
export function isKeyPress({ key, isComposing, keyCode }: KeyboardEvent): boolean {
  // Safari ends the composition before the Enter that confirms it, but gives that the code 229.
  return Boolean(key) && !isComposing && keyCode !== 229;
}

/** Whether an event is that chord, with no other modifier held. */
export function matchesChord({ key, modifiers }: Chord, event: KeyboardEvent): boolean {
  if (key && !(isKeyPress(event) && keysOf(event).includes(key))) return false;
  // Layouts differ in whether a digit or a sign such as `?` needs Shift or AltGr.
  const isSign = /^[^\p{L} ]$/u.test(key) && event.key === key;
  const isAltGr = isSign && event.getModifierState?.('AltGraph');
  return MODIFIERS.every((name) => {
    const isWanted = modifiers.includes(name);
    const isFree = name === 'shift' ? isSign : isAltGr && name !== 'meta';
    return event[`${name}Key`] === isWanted || (isFree && !isWanted);
  });
}

/** The character, and the key at that position unless the character is Latin. */
function keysOf({ key, code, altKey, shiftKey }: KeyboardEvent): string[] {
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(code) ?? [];
  // Option on a Mac turns a letter into a sign, or into a dead key.
  const isForeign = altKey ? !/^[ -~]$/.test(key) : /^(?!\p{Script=Latin})\p{L}$/u.test(key);
  const position = isForeign ? (letter ?? digit) : shiftKey && digit;
  return [key.toLowerCase(), (position || key).toLowerCase()];
}
