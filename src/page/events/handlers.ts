import { parseEntries } from '../../kernel/expression/entries.js';
import { parse } from '../../kernel/expression/parse.js';
import {
  type Action,
  actionOf,
  compileAction,
} from '../../kernel/lifecycle/expressions/evaluate.js';
import { missingPart, refuse } from '../../kernel/queue/report.js';
import { type Pace, parsePace } from './debounce.js';
import { parseKeyFilter } from './key-filter.js';

const FLAGS = [
  'prevent',
  'stop',
  'once',
  'single',
  'self',
  'capture',
  'passive',
  'outside',
  'window',
  'document',
] as const;
type Flag = (typeof FLAGS)[number];

const TIMING = /^(debounce|throttle)\b/;
const DOTTED_MODIFIER = /\.(prevent|stop|once|outside|window|debounce|enter|escape)\b/;
/** An event's name or modifier has none of these, so a label with one is really an expression. */
const EXPRESSION_SIGN = /[^\w\s:.+-]/;

/** One handler of an `at-on`. All rows of a list share it. */
export interface Handler extends Partial<Record<Flag, boolean>> {
  type: string;
  /** Whether an event has the keys that the label names. */
  hasKeys?(event: Event): boolean;
  pace?: Pace;
  action?: Action;
}

/** Reads `label: steps` pairs, in which a piece with no label continues the one before. */
export function parseActions(value: string): [label: string, action: Action | undefined][] {
  const groups: string[][] = [];
  for (const { label, expression } of parseEntries(value, true)) {
    const previous = groups.at(-1);
    if (label) groups.push([label, expression]);
    else if (previous) previous.push(expression);
    else groups.push([expression]);
  }
  return groups.map(([label, ...pieces]) => [label, joinPieces(pieces.filter(Boolean))]);
}

function joinPieces(pieces: string[]): Action | undefined {
  if (pieces.length < 2) return pieces.map(compileAction)[0];
  const node = parse(pieces.join('; '), true);
  if (node.kind !== 'sequence') return actionOf(node);
  // Each piece may be a bare function to call, or give a promise whose failure must be reported.
  const actions = pieces.map(compileAction);
  return (binding, event) => Promise.all(actions.map((action) => action(binding, event)));
}

/** Reads the value of an `at-on`. */
export function parseHandlers(value: string): Handler[] {
  const handlers = parseActions(value).map(([label, action]) => parseHandler(label, action));
  const allDoSomething = handlers.every(({ action, prevent, stop }) => action || prevent || stop);
  if (handlers.length > 0 && allDoSomething) return handlers;
  throw new SyntaxError('An event or what to do is missing. Write it like "click: open = true".');
}

function parseHandler(label: string, action: Action | undefined): Handler {
  const [type, ...words] = label.split(/\s+/);
  const handler: Handler = { type, action };
  if (!action && EXPRESSION_SIGN.test(label)) return handler;
  if (/^click[. ]away\b/.test(label)) refuse('Write "click outside", not "away".');
  if (DOTTED_MODIFIER.test(type)) {
    throw new SyntaxError(`Modifiers follow a space. Write "${label.replaceAll('.', ' ')}".`);
  }
  if (/^on(click|input|change|submit|key)/.test(type)) {
    refuse(`Write "${type.slice(2)}", with no "on".`);
  }
  for (const flag of words.filter(isFlag)) handler[flag] = true;
  const timings = words.filter((word) => TIMING.test(word));
  const keys = words.filter((word) => !isFlag(word) && !TIMING.test(word));
  if (timings.length > 0) {
    if (HAS_MODIFIERS) handler.pace = parsePace(timings);
    else throw missingPart('modifiers');
  }
  if (keys.length > 0) {
    if (HAS_KEYS) handler.hasKeys = parseKeyFilter(keys, type);
    else throw missingPart('keys');
  }
  return handler;
}

function isFlag(word: string): word is Flag {
  return FLAGS.includes(word as Flag);
}
