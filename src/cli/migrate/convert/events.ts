import type { AnyNode } from 'acorn';
import { toCamelCase } from '../../../kernel/dom/case.js';
import { Try_ } from '../../../kernel/queue/try.js';
import { parseChord } from '../../../page/events/keys.js';
import { keep } from '../keep.js';
import { ancestorsOf, freeNames, isFunction, parseCode, replaceNodes } from '../read/code.js';
import { type Directive, directiveOf, upFrom } from '../read/page.js';
import { isServerTag } from '../read/server-tags.js';
import { convertSteps } from './code.js';
import { type Output, type Spot, scopeOf } from './conversion.js';
import { endLine } from './magics.js';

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
];
const HELD = ['ctrl', 'alt', 'shift', 'meta'];
const RENAMED: Record<string, string> = {
  away: 'outside',
  cmd: 'meta',
  super: 'meta',
  spacebar: 'space',
  underscore: '_',
};
/** Words that Alpine never takes for a key. */
const NO_KEY =
  /^(dot|camel|preserve-scroll|blur|change|lazy|number|boolean|trim|fill|unintrusive|parent)$/;
/** Names that Attune has for keys, and Alpine has not. */
const NOT_ALPINES =
  /^(return|del|plus|colon|semicolon|question|mod|option|command|page(up|down)|arrow(up|down|left|right))$/;

/** Converts `x-on` and `@`. */
export function convertHandler(directive: Directive, spot: Spot): Output[] {
  const { argument, value } = directive;
  if (!/^[\w:-]+$/.test(argument)) keep('Its event has no plain name.');
  if (isServerTag(value.trim())) keep('The server writes its code.');
  const { flags, timing, keys } = sortModifiers(directive.modifiers);
  const type = eventName(directive);
  const filter = /^key(down|up)$|click|mouse|contextmenu/.test(type)
    ? keyFilter(type, keys, spot)
    : { words: [] };
  if (!filter) {
    const place = spot.conversion.component.page.placeOf(directive.location.startOffset);
    spot.conversion.notes.push(
      `${place}: ${directive.written} matches no event under Alpine, and is left out: ${value.trim()}`,
    );
    return [];
  }
  const outside = flags.includes('outside') ? outsideFilter(type, spot) : undefined;
  const targets = outside
    ? flags.filter((flag) => !/^(window|document|outside)$/.test(flag)).concat(outside.words)
    : flags;
  const test = [filter.test, outside?.test].filter(Boolean).join(' && ');
  if (test && flags.some((flag) => /^(prevent|stop|once)$/.test(flag)))
    keep('Attune has no such mix of modifiers.');
  const steps = convertSteps(withEvent(value, spot), spot, { name: type, steps: 'handler' });
  const label = [type, ...filter.words, ...targets, ...timing].join(' ');
  if (steps) return [['on', `${label}: ${test ? `if (${test}) { ${endLine(steps)} }` : steps}`]];
  // The colon keeps it from being read as a step of the handler before it.
  const isAlone =
    spot.element.directives.filter(({ name }) => /^(on|model|intersect)$/.test(name)).length ===
      1 && !type.includes(':');
  return flags.includes('prevent') || flags.includes('stop')
    ? [['on', isAlone ? label : `${label}: true`]]
    : [];
}

/** Whether a handler is for one key. */
export function namesKey({ argument, modifiers }: Directive): boolean {
  const { keys } = sortModifiers(modifiers);
  return /^key(down|up)$/.test(argument) && keys.some((word) => !HELD.includes(word));
}

/** Attune's word for a `debounce` or a `throttle` among some modifiers, such as `debounce-300`. */
export function timingIn(modifiers: string[], kind: string): string[] {
  if (!modifiers.includes(kind)) return [];
  const wait = Number.parseInt(modifiers[modifiers.indexOf(kind) + 1], 10);
  return [Number.isNaN(wait) ? kind : `${kind}-${wait}`];
}

/** What must hold of an event: words of Attune's, and a condition for what those cannot say. */
interface Filter {
  words: string[];
  test?: string;
}

/** A handler that says `$event` for the browser's global `event`, and so needs no script. */
function withEvent(source: string, spot: Spot): string {
  const { root, text } = parseCode(source);
  const isNow = (node: AnyNode): boolean =>
    !ancestorsOf(node).some((step) => isFunction(step) || step.type === 'Property');
  const uses = scopeOf('event', spot)
    ? []
    : freeNames(root).filter((node) => node.name === 'event' && isNow(node));
  return replaceNodes(
    text,
    uses.map((node) => [node, '$event']),
  );
}

function eventName({ argument, modifiers }: Directive): string {
  if (modifiers.includes('dot')) return argument.replaceAll('-', '.');
  return modifiers.includes('camel') ? toCamelCase(argument) : argument;
}

function sortModifiers(modifiers: string[]): { flags: string[]; timing: string[]; keys: string[] } {
  const words = modifiers
    .filter((word, index) => !(word === 'passive' && modifiers[index + 1] === 'false'))
    .map((word) => RENAMED[word] ?? word);
  const isSetting = (word: string, index: number): boolean =>
    /^(debounce|throttle|false)$/.test(word) ||
    (/^\d+(ms)?$/.test(word) && /^(debounce|throttle)$/.test(words[index - 1]));
  return {
    flags: words.filter((word) => FLAGS.includes(word)),
    timing: ['debounce', 'throttle'].flatMap((kind) => timingIn(words, kind)),
    keys: words.filter(
      (word, index) => !FLAGS.includes(word) && !isSetting(word, index) && !NO_KEY.test(word),
    ),
  };
}

/** Gives nothing if no event can pass under Alpine. */
function keyFilter(type: string, words: string[], { conversion }: Spot): Filter | undefined {
  if (words.length === 0) return { words: [] };
  const held = HELD.filter((name) => words.includes(name));
  const keys = words.filter((word) => !held.includes(word));
  if (!type.startsWith('key')) return held.length > 0 ? { words: [held.join('+')] } : undefined;
  if (keys.length === 0) {
    const name = { ctrl: 'Control', alt: 'Alt', shift: 'Shift', meta: 'Meta' }[held[0]];
    return held.length === 1 ? { words: [], test: `$event.key === '${name}'` } : undefined;
  }
  const [key] = keys;
  if ((keys.length > 1 && held.length === 0) || NOT_ALPINES.test(key)) return undefined;
  if (!Try_.sync(() => parseChord(key).key)[0]) keep(`Attune has no name for the key ${key}.`);
  // Alpine does not mind what else is held. That shows with Tab and Enter, and where the code asks.
  const free = HELD.filter((name) => !held.includes(name)).filter(
    (name) =>
      conversion.mentions(`${name}Key`) ||
      (name === 'shift' && held.length === 0 && /^(tab|enter)$/.test(key)),
  );
  return {
    words: [[], ...free.map((name) => [name])].map((more) => [...held, ...more, key].join('+')),
  };
}

function outsideFilter(type: string, { conversion, element }: Spot): Filter {
  const { component } = conversion;
  const inside = component.inside(element);
  // For Alpine, what has been teleported is outside.
  if (inside.some((inner) => directiveOf(inner, 'teleport'))) {
    const isToggled = upFrom(element).some(
      (step) => directiveOf(step, 'show') || directiveOf(step, 'if'),
    );
    if (isToggled) keep('It counts what is teleported from inside it as outside.');
    return {
      words: ['document'],
      test: '$event.target.isConnected && !$el.contains($event.target)',
    };
  }
  const stops = ({ name, argument, modifiers, value }: Directive): boolean =>
    name === 'on' &&
    argument === type &&
    (modifiers.includes('stop') || value.includes('stopPropagation'));
  const isStopped = component.page.marked.some(
    (other) => other !== element && !inside.includes(other) && other.directives.some(stops),
  );
  // Attune runs the handler for a stopped event too, once that is over.
  return { words: ['outside'], test: isStopped ? '$event.eventPhase' : undefined };
}
