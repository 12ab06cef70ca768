// @vitest-environment node
import { expect, test } from 'vitest';
import { isEqual } from '../../../src/kernel/queue/equal.js';

const loop = (name) => {
  const value = { name };
  return Object.assign(value, { self: value });
};

test.each([
  [{ a: [1, { b: NaN }], c: 2 }, { c: 2, a: [1, { b: NaN }] }, true],
  [new Map([[1, new Set([new Date(5)])]]), new Map([[1, new Set([new Date(5)])]]), true],
  [loop('a'), loop('a'), true],
  [loop('a'), loop('b'), false],
  [{ a: 1 }, { a: 1, b: 2 }, false],
  [new Array(2), [1, 2], false],
  [[], {}, false],
  [new Date(1), new Date(2), false],
  [new URL('https://a.example'), new URL('https://a.example'), false],
])('isEqual(%o, %o) is %s', (left, right, result) => {
  expect([isEqual(left, right), isEqual(right, left)]).toEqual([result, result]);
});
