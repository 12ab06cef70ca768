// @vitest-environment node
import { expect, test } from 'vitest';
import { DefineShortCuts, ShortCut } from '../../../src/entries/index.js';
import { directiveNamed } from '../../support/directives.js';

const { parse } = directiveNamed('shortcut');

test.each([
  ['', 'A key is missing'],
  ['ctrl', 'lacks a key'],
  ['mod+kk: go()', '"mod+kk" is not a key'],
  ['?: help()', 'Put these keys in quotes'],
])('at-shortcut="%s" is refused', (value, cause) => {
  expect(() => parse(value)).toThrow(cause);
});

test('a shortcut with a part missing is refused', () => {
  expect(() => new ShortCut({ asyncCallback() {} })).toThrow('needs keys');
  expect(() => new ShortCut({ keys: 'a' })).toThrow('asyncCallback');
  expect(() => new DefineShortCuts({ save: { keys: 'a' } })).toThrow('"save" is not a shortcut');
});
