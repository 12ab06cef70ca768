// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../../../src/kernel/expression/parse.js';
import { evaluate } from './evaluate.js';

const freshNames = () => ({ a: 2, b: '3', c: null, o: { x: 1, p: { q: 0 } }, l: [1, 2, 3] });

function byJavaScript(text) {
  const names = freshNames();
  const list = Object.keys(names).join();
  return new Function(list, `'use strict'; return [(${text}), [${list}]]`)(...Object.values(names));
}

function outcome(run) {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
}

function expectSame(text) {
  expect(
    outcome(() => evaluate(text, freshNames())),
    text,
  ).toEqual(outcome(() => byJavaScript(text)));
}

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(' '));
const oneOf = (words) => fc.constantFrom(...words.split(' '));

const { expression } = fc.letrec((tie) => {
  const any = tie('expression');
  const target = oneOf("a b c o.x l[1] o.p.q o['y'] c.x");
  return {
    operand: fc.oneof(
      { depthSize: 'medium', maxDepth: 5 },
      oneOf(
        "0 1 2.5 .5 1e3 0x1f 1_000 '' 'a' \"7\" true false null undefined a b c o.x l o.p?.q c?.x.y c?.() l.length",
      ),
      joined('(', any, ')'),
      joined('(', oneOf('- + ! ~ typeof void'), tie('operand'), ')'),
      joined('(', oneOf('++ --'), target, ')'),
      joined(target, oneOf('++ --')),
      joined('[', any, ', ...l, ]'),
      joined('({ k:', any, ', ...o, a, [', any, ']: 1 })'),
      joined('`x${', any, '}\\n${ b }`'),
      joined('l.map((x, i) => x + i +', tie('operand'), ')'),
      joined('Math.max(', any, ',', any, ')'),
      joined('l?.[', any, ']'),
    ),
    // Unbracketed runs of operators test precedence and associativity.
    run: fc.oneof(
      { maxDepth: 5 },
      tie('operand'),
      joined(
        tie('operand'),
        oneOf('+ - * / % ** == != === !== < > <= >= && || & | ^ << >> >>>'),
        tie('run'),
      ),
    ),
    expression: fc.oneof(
      { maxDepth: 4 },
      tie('run'),
      joined(tie('run'), '?', any, ':', any),
      joined(tie('operand'), '??', tie('operand')),
      joined(target, oneOf('= += -= *= /= %= **= &&= ||= ??= |= <<='), any),
      joined('(', any, ',', any, ')'),
    ),
  };
});

test("generated expressions give JavaScript's results and effects", () => {
  fc.assert(fc.property(expression, expectSame), { seed: 1, numRuns: 3000 });
});

test.each([
  "'a\\u0041\\x42\\u{1F600}\\'\\q'",
  '`a${`b${a}`}}`',
  'a?.5:1',
  "'x' in o",
  '(delete o.x, o)',
  'typeof missing',
  'new Date(0).getTime()',
  "new Intl.NumberFormat('en').format(1234.5)",
  'new Set(l).size',
  '((x, y) => z => x + y + z)(1, 2)(3)',
  "({ 'a-b': 1, 2: 2, class: 3, new: 4 })",
  '(o?.p).q',
  'Object.entries(o.p).flat()',
  'l.filter((x) => x > 1).reduce((sum, x) => sum + x, 0).toFixed(1)',
  '({ constructor: 1 }).constructor',
])('%s', expectSame);

test('takes line breaks, non-breaking spaces, accented names and a trailing semicolon', () => {
  expect(evaluate('größe\u00a0+\n\t名前;', { größe: 1, 名前: 2 })[0]).toBe(3);
});

test.each([
  ['a +', 'Unexpected end'],
  ['a b', '"b" at character 3'],
  ['f(1', 'missing ")"'],
  ["'open", 'not closed'],
  ['x = ‘a’', 'curly quotes'],
  ['x = “a”', 'curly quotes'],
  ['1 = 2', 'Only a variable or a member'],
  ['Hello world', 'single quotes'],
  ['([a, b]) => a', 'plain name'],
  ['while (a) b', 'provide()'],
  ['/a/.test(b)', 'provide()'],
])('refuses %s', (text, hint) => {
  expect(() => parse(text)).toThrow(hint);
});

test.each([
  ['brackets', (n) => `${'['.repeat(n)}1${']'.repeat(n)}`],
  ['signs', (n) => `${'!'.repeat(n)}1`],
  ['sums', (n) => `1${'+1'.repeat(n)}`],
  ['members', (n) => `''${'?.a'.repeat(n)}`],
  ['ternaries', (n) => `${'0?0:'.repeat(n)}1`],
])('%s nest up to the limit, and no further', (_kind, nested) => {
  expect(() => evaluate(nested(195))).not.toThrow();
  expect(() => parse(nested(4000))).toThrow('over 200 levels deep');
});

test('text is as long as the limit, and no longer', () => {
  const quoted = (length) => `'${'a'.repeat(length - 2)}'`;
  expect(evaluate(quoted(20_000))[0]).toHaveLength(19_998);
  expect(() => parse(quoted(5_000_000))).toThrow('over 20000 characters');
});

test.each(['{ __proto__: x }', "{ [['__proto__']]: x }", "{ ...{ ['__proto__']: x } }"])(
  '%s makes a field, and leaves the prototype alone',
  (text) => {
    const x = { a: 1 };
    const [made] = evaluate(text, { x });
    expect(Object.getPrototypeOf(made)).toBe(Object.prototype);
    expect(Object.entries(made)).toEqual([['__proto__', x]]);
  },
);

test('a later field of an object replaces an earlier one, even one that objects inherit', () => {
  const [made] = evaluate('{ a: 1, toString: 2, a: 3, ...{ toString: 4 }, 5: 6 }');
  expect(Object.entries(made)).toEqual([
    ['5', 6],
    ['a', 3],
    ['toString', 4],
  ]);
});
