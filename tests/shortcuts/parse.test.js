// @vitest-environment node
import { expect, test } from 'vitest';
import { shortcutsDirectives } from '../../src/directives/shortcut.js';
import { DefineShortCuts, ShortCut } from '../../src/entries/index.js';

const [{ parse }] = shortcutsDirectives;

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
