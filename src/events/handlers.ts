import { parseEntries } from '../expression/entries.js';
import { compileAction } from '../lifecycle/expressions/evaluate.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { refuse } from '../queue/report.js';
import { type Chord, parseChord } from './keys.js';

const FLAGS = [
  'prevent',
  'stop',
  'once',
  'self',
  'capture',
  'passive',
  'outside',
  'window',
  'document',
] as const;
const DEFAULT_WAIT_MS = 250;

/** One handler of an `at-on`. All rows of a list share it. */
export interface Handler extends Partial<Record<(typeof FLAGS)[number], boolean>> {
  type: string;
  debounce?: number;
  throttle?: number;
  /** The event must be one of these, if there are any. */
  chords: Chord[];
  action?(binding: Binding, event: Event): unknown;
}

/** Reads entries in which a piece with no label continues the one before: `click: a(); b()`. */
export function parseActions(value: string): [label: string, action: Handler['action']][] {
  const actions: string[][] = [];
  for (const { label, expression } of parseEntries(value)) {
    if (label) actions.push([label, expression]);
    else if (actions[0]) actions.at(-1)!.push(expression);
    else actions.push([expression]);
  }
  return actions.map(([label, ...pieces]) => {
    const steps = pieces.filter(Boolean).map(compileAction);
    const inTurn: Handler['action'] = (binding, event) =>
      Promise.all(steps.map((step) => step(binding, event)));
    return [label, steps[1] ? inTurn : steps[0]];
  });
}

/** Reads the value of an `at-on`. */
export function parseHandlers(value: string): Handler[] {
  const handlers = parseActions(value).map(([label, action]) => parseHandler(label, action));
  if (handlers[0] && handlers.every(({ action, prevent, stop }) => action || prevent || stop))
    return handlers;
  throw new SyntaxError('An event or what to do is missing. Write it like "click: open = true".');
}

/** The milliseconds of a word such as `debounce-300`, if it is that modifier. */
export function parseWait(word: string, modifier: string): number | undefined {
  const [, name, ms] = /^(\w+)(?:-(\d+)(?:ms)?)?$/.exec(word) ?? [];
  return name === modifier ? +(ms ?? DEFAULT_WAIT_MS) : undefined;
}

function parseHandler(label: string, action: Handler['action']): Handler {
  const [type, ...words] = label.split(/\s+/);
  const handler: Handler = { type, chords: [], action };
  if (!action && /[^\w\s:.+-]/.test(label)) return handler;
  if (/\.(prevent|stop|once|outside|window|debounce|enter|escape)\b/.test(type)) {
    throw new SyntaxError(`Modifiers follow a space. Write "${label.replaceAll('.', ' ')}".`);
  }
  if (/^on(click|input|change|submit|key)/.test(type))
    refuse(`Write "${type.slice(2)}", with no "on".`);
  const held: string[] = [];
  for (const word of words) {
    const wait = parseWait(word, 'debounce') ?? parseWait(word, 'throttle');
    if (wait !== undefined) handler[word[0] === 'd' ? 'debounce' : 'throttle'] = wait;
    else if (FLAGS.includes(word as 'stop')) handler[word as 'stop'] = true;
    else {
      const chord = parseChord(word);
      if (chord.key && !type.includes('key'))
        refuse(`"${word}" is a key. Use it with keydown or keyup.`);
      if (chord.key) handler.chords.push(chord);
      else held.push(...chord.modifiers);
    }
  }
  // `keydown ctrl enter` is `keydown ctrl+enter`, and `click shift` has no key at all.
  if (held[0] && !handler.chords[0]) handler.chords.push({ key: '', modifiers: [] });
  for (const { modifiers } of handler.chords) modifiers.push(...held);
  return handler;
}
