// @vitest-environment node
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { withArrows } from '../../src/cli/fit/arrows.js';

const run = (code) => runInNewContext(`'use strict';\n${code}`);

test.each([
  ['called before it stands', 'var n = one(); function one() { return 1; } n;'],
  [
    'reached through another',
    'function outer() { return inner(); } var n = outer(); function inner() { return 2; } n;',
  ],
  [
    'reached through one that stays',
    'var n = count(1); function count() { return arguments.length + one(); } function one() { return 1; } n;',
  ],
  [
    'called by a class',
    'class A { n = one(); } var n = new A().n; function one() { return 1; } n;',
  ],
  [
    'in a cycle',
    'var n = even(3); function even(n) { return !n || odd(n - 1); } function odd(n) { return !!n && even(n - 1); } n;',
  ],
  [
    'in a shorthand, a key or a default',
    'var n = { one }.one() + [5, 6][key()] + sum(); function one() { return 1; } function key() { return 1; } function sum(a = one(), ...b) { return a + b.length; } n;',
  ],
  ['with this', 'var n = { a: 4, own }.own(); function own() { return this.a; } n;'],
  ['a generator', 'var n = [...items()].length; function* items() { yield 1; } n;'],
  ['async', 'var n = typeof later().then; async function later() { await 1; } n;'],
  ['handed out', 'function make() { return { n: 3 }; } new make().n;'],
])('a function that is %s gives what it gave', (_kind, code) => {
  expect(run(withArrows(code))).toBe(run(code));
});

test('plain functions become arrows', () => {
  expect(withArrows('var n = one(); function one() { return 1; } n;')).toBe(
    'var one = () => { return 1; };\nvar n = one();\nn;',
  );
});
