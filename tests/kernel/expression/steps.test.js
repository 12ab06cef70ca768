// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { freeIn } from '../../../src/cli/check/free-names.js';
import { neededNames } from '../../../src/kernel/expression/needed-names.js';
import { parse } from '../../../src/kernel/expression/parse.js';
import { evaluate } from './evaluate.js';

const AsyncFunction = (async () => {}).constructor;

function freshNames() {
  const log = [];
  return {
    log,
    a: 2,
    b: '3',
    c: null,
    o: { x: 1 },
    l: [1, 2, 3],
    // It changes what a step has read before its pause, so that the order of the two shows.
    later: async (value, counter) => {
      await null;
      if (counter) counter.x += 10;
      return value;
    },
    fail: () => Promise.reject(new RangeError('no')),
  };
}

/** The result or the kind of error, and the variables afterwards. */
async function outcome(run, steps) {
  const names = freshNames();
  const text = `(async () => { try {\n${steps}\n} finally { log.push(a, b, c) } })()`;
  const result = await run(text, names).catch((error) => error.name);
  return [result, names.log, names.o, names.l];
}

const byAttune = async (text, names) => evaluate(text, names)[0];
const byJavaScript = async (text, names) =>
  new AsyncFunction(...Object.keys(names), `'use strict'; return ${text}`)(...Object.values(names));

async function expectSame(steps) {
  const expected = await outcome(byJavaScript, steps);
  expect(await outcome(byAttune, steps), steps).toEqual(expected);
  return expected[0];
}

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(' '));
const oneOf = (words) => fc.constantFrom(...words.split(' '));
const ending = fc.constantFrom(';', '\n', ';\n', '// a; b: "c\n', '/* ; */;', '/*\n*/');
const local = oneOf('x y z');
const target = oneOf('a b c x y o.x l[0]');

function programs(tie, kind) {
  const value = tie('value');
  const block = tie(`${kind}Block`);
  const step = tie(`${kind}Step`);
  const awaited = fc.oneof(
    joined('await later(', value, ', o)'),
    joined('await later(', value, ')', oneOf('+ || ?? ==='), oneOf('a x o.x')),
    joined('await', oneOf('c a'), '? 1 : o.x'),
    fc.constant('await fail()'),
  );
  const head = kind === 'async' ? fc.oneof(value, awaited) : value;
  const inBlock = fc.oneof(
    { weight: 4, arbitrary: step },
    joined(oneOf('const let'), local, '=', head, ending),
    joined('let', local, ending),
  );
  return {
    [`${kind}Block`]: fc.array(inBlock, { maxLength: 3 }).map((all) => `{ ${all.join(' ')} }`),
    [`${kind}Step`]: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'steps' },
      joined('log.push(', value, ')', ending),
      joined(target, oneOf('= += ||= ??= &&='), head, ending),
      joined(oneOf('++ --'), target, ending),
      joined(head, ending),
      joined('if (', value, ')', step),
      joined('if (', value, ')', step, 'else', step),
      joined('for (', oneOf('const let'), local, 'of', oneOf("l l 'hi' c"), ')', step),
      joined('try', block, oneOf('catch catch(e)'), block),
      joined('try', block, 'catch (e) { log.push(e.name) } finally', block),
      joined('if (', value, ') return', fc.oneof(head, fc.constant('')), ending),
      block,
    ),
  };
}

const { asyncStep } = fc.letrec((tie) => ({
  ...programs(tie, 'async'),
  ...programs(tie, 'sync'),
  value: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'values' },
    oneOf("0 1 'k' a b c x y z o.x c.x l.length a++"),
    joined(oneOf('a x 1'), oneOf('+ < && ==='), oneOf('b y 2')),
    joined('l.map((p) =>', tie('syncBlock'), ').length'),
    joined('l.map(function (p)', tie('syncBlock'), ')[0]'),
    joined('Array.of({ n: 1, get g()', tie('syncBlock'), '})[0].g'),
    joined('Array.of({ n: 1, m(p) { log.push(this.n + p);', tie('syncBlock'), '} })[0].m(a)'),
  ),
}));

test("generated programs give JavaScript's results and effects", async () => {
  const program = fc
    .array(asyncStep, { minLength: 1, maxLength: 4 })
    .map((steps) => `let x = 1, y = 'y'; const z = 0\n${steps.join(' ')}`);
  const results = [];
  await fc.assert(
    fc.asyncProperty(program, async (steps) => void results.push(await expectSame(steps))),
    { seed: 1, numRuns: Number(process.env.FUZZ ?? 600) },
  );
  // Programs that both sides refuse prove little.
  const refused = results.filter((result) => result === 'SyntaxError');
  expect(refused.length).toBeLessThan(results.length / 3);
}, 3_600_000);

test.each([
  'const fs = []; for (const n of l) fs.push(() => n); return fs.map((f) => f())',
  'const f = function fact(n) { return n ? n * fact(n - 1) : 1 }; return f(5)',
  'const even = (n) => !n || odd(n - 1), odd = (n) => n > 0 && even(n - 1); return even(6)',
  'const t = { n: 1, m() { return l.map(() => this.n) } }; return t.m()',
  'const t = { m() { return this } }, m = t.m; return m()',
  "const t = { async m(v) { return await later(v) }, ['a' + 1]() { return 1 } }; return await t.m(t.a1())",
  'const t = { get: 1, set() { return 2 }, async: 3, get get2() { return this.get } }; return [t.set(), t.async, t.get2]',
  'const t = { get g() { return 1 } }; t.g = 2',
  'const f = async (v) => await later(v), g = async v => o.x = await f(v); return await g(4)',
  'const f = async function () { c.x }; const p = f(); log.push(1); await p',
  'o.x += await later(1, o)',
  'a = b = await later(7), c = await later(8)',
  'a\n++\nb',
  'const f = () => {}\n[1].forEach((n) => log.push(n))',
  'const f = () => { return\n1 }; return f()',
  'return `${/* } */ a}//${(() => { return b })()}`',
  'if (c) if (a) return 1; else return 2; return 3',
  'try { return 1 } finally { log.push(2) }',
  'try { c.x } finally { return 2 }',
  'try { JSON.parse("{") } catch (error) { return error.name }',
  'try { missing() } catch { return 1 }',
  'for (const pair of new Map([[1, 2]])) return pair',
  'a = q; let q',
])('%s', async (steps) => {
  await expectSame(steps);
  expect(() => parse(`async () => { ${steps}\n}`)).not.toThrow();
});

test.each([
  ['{ a }', { a: 1 }],
  ['{ get, async }', { get: 2, async: 3 }],
  ['async + get', 5],
  ['async\n- a', 2],
  ['try', 4],
  ['switch = 6; switch', 6],
  ['a\n++', 1],
  ["'http://x' + '/*'", 'http://x/*'],
  ['const n = a + 1\nn * 2', 4],
  ['if (a) return 7; 8', 7],
])('%j gives %j', (text, result) => {
  expect(evaluate(text, { a: 1, get: 2, async: 3, try: 4, switch: 5 })[0]).toEqual(result);
});

test.each([
  ['while (a) b()', 'provide()'],
  ['do { a() } while (b)', 'provide()'],
  ['switch (a) { case 1: b() }', 'provide()'],
  ['for (const x of l) { if (x) break }', 'provide()'],
  ['for (const x of l) continue', 'provide()'],
  ['throw a', 'provide()'],
  ['var a = 1', 'provide()'],
  ['class A {}', 'provide()'],
  ['for (let i = 0; i < 3; i++) a()', 'for (const item of items)'],
  ['for (const k in o) a()', 'for (const item of items)'],
  ['const { x } = o', 'plain name'],
  ['const x', 'missing "="'],
  ['let x; let x', 'declared twice'],
  ['(x) => { let x }', 'declared twice'],
  ['if (a) const x = 1', 'in { }'],
  ['function f() {}\nf()', 'const f = function'],
  ['({ set x(v) {} })', 'provide()'],
  ['({ m(a = 1) {} })', 'plain name'],
  ['this.open = true', 'write $el'],
  ['f(await a)', 'const result = await'],
  ['1 + await a', 'const result = await'],
  ['(await a).b', 'const result = await'],
  ['if (await a) b()', 'const result = await'],
  ['l.map((x) => await x)', 'marked async'],
  ['try { a() }', 'missing "catch"'],
  ['if (a) { b()', 'missing "}"'],
  ['a() /* b', 'not closed'],
])('refuses %j', (text, hint) => {
  expect(() => parse(text, true)).toThrow(hint);
});

test('a value to show cannot await', () => {
  expect(() => parse('await a')).toThrow('It works in a handler');
});

test.each([
  ['blocks', (n) => `if (1) ${'{'.repeat(n)}${'}'.repeat(n)}`],
  ['branches', (n) => `${'if(1)'.repeat(n)}1`],
  ['else ifs', (n) => `${'if(0);else '.repeat(n)}1`],
  ['tries', (n) => `${'try{'.repeat(n)}${'}catch{}'.repeat(n)}`],
  ['functions', (n) => `${'()=>{'.repeat(n / 2)}${'}'.repeat(n / 2)}`],
])('%s nest up to the limit, and no further', (_kind, nested) => {
  expect(() => evaluate(nested(190))).not.toThrow();
  expect(() => parse(nested(1000))).toThrow('over 200 levels deep');
});

test('free names are those that the text does not declare, each with its offset', () => {
  const text = `for (const x of x0) { let y = { z, [k]: x, m(p) { return this.q + p + r } }
    try { y.f((v) => v + w) } catch (e) { e + typeof maybe } finally { e } }`;
  const found = freeIn(parse(text, true)).sort((one, other) => one.offset - other.offset);
  expect(found.map(({ name }) => name)).toEqual(['x0', 'z', 'k', 'r', 'w', 'e']);
  for (const { name, offset } of found) expect(text.startsWith(name, offset)).toBe(true);
});

test('needed names are those that steps are sure to reach', () => {
  const text = 'const x = { k: a }; b(x, function () { c }); if (d) return e; f()';
  expect(neededNames(parse(text, true))).toEqual(['a', 'b', 'd']);
});
