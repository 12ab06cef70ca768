// @vitest-environment node
// Any text gives a result or an error of ours. Set FUZZ to the number of runs for a long session.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEntries } from '../src/kernel/expression/entries.js';
import { parse } from '../src/kernel/expression/parse.js';
import { parseChord } from '../src/page/events/keys.js';
import { envelopeOf, valueIn } from '../src/services/storage/format.js';
import { allDirectives } from './support/directives.js';

const numRuns = +(process.env.FUZZ ?? 2000);

const PIECES = [
  ...'()[]{}\'"`\\:;,.?=+-*/<>!&|$@# \n\u00a0‘“\0\ud800é1a',
  ...'${ => ?. ... ++ \\u{ \\x 0x 1e new in of typeof delete null constructor __proto__'.split(' '),
  ...[
    'if (a) ',
    'else ',
    'const a = ',
    'let ',
    'return ',
    'for (const a of ',
    'try {',
    '} catch {',
  ],
  ...['function ', 'async ', 'await ', 'this', 'get ', '() {', '//', '/*', '*/'],
  ...'click keydown prevent debounce-9 mod+ shift enter local indexed replace outer'.split(' '),
];
const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 24 }).map((all) => all.join(''));
/** Long repetitions are what overflow a stack, or make a regular expression hang. */
const repeated = fc
  .tuple(pieces, fc.constantFrom(...PIECES), fc.constantFrom(...PIECES), pieces)
  .map(([start, one, other, end]) => start + (one + other).repeat(3000) + end);
const text = fc.oneof(
  { weight: 40, arbitrary: pieces },
  { weight: 9, arbitrary: fc.string({ unit: 'binary' }) },
  { weight: 1, arbitrary: repeated },
);

const tagged = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.jsonValue({ maxDepth: 1 }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.record({
      $: fc.constantFrom(
        'Map',
        'Set',
        'Date',
        'Object',
        'BigInt',
        'Number',
        'undefined',
        'toString',
        1,
        {},
      ),
      value: tie('value'),
    }),
  ),
})).value;
const envelope = (json) => `{"format":1,"version":0,"time":0,"value":${json}}`;
const stored = fc.oneof(
  { weight: 30, arbitrary: tagged.map((value) => envelope(JSON.stringify(value))) },
  { weight: 19, arbitrary: fc.oneof(text, fc.json()) },
  {
    weight: 1,
    arbitrary: fc.nat(30_000).map((depth) => envelope('['.repeat(depth) + ']'.repeat(depth))),
  },
);

/** Ours are sentences, with no trace of the engine's own failures. */
function fuzz(inputs, read) {
  const isHandled = (input) => {
    try {
      read(input);
    } catch (error) {
      expect([Error, SyntaxError]).toContain(error.constructor);
      expect(error.message).toMatch(/\.$/);
    }
  };
  fc.assert(fc.property(inputs, isHandled), { seed: 1, numRuns });
}

const LONG = 3_600_000;

const parsers = allDirectives().flatMap((directive) => directive.parse ?? []);

test('expressions', () => fuzz(text, parse), LONG);
test('steps', () => fuzz(text, (input) => parse(input, true)), LONG);
test('entries', () => fuzz(text, parseEntries), LONG);
test('key names', () => fuzz(text, parseChord), LONG);
test('stored values', () => fuzz(stored, (input) => valueIn(envelopeOf(input))), LONG);

test(
  'the value of any directive',
  () => {
    fuzz(fc.tuple(fc.constantFrom(...parsers), text), ([read, value]) => read(value));
  },
  LONG,
);
