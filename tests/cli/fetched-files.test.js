// @vitest-environment node
import { expect, test } from 'vitest';
import { holding, mistakes, page } from './support.js';

const fetching = (url) => `<p at-derived="teas: $fetch('${url}')"></p>`;
const check = (url, files) => mistakes({ 'page.html': page(fetching(url)), ...files });

test.each([
  ['a last comma', 'teas.json', '[{ "id": 1 },]', 'teas.json does not hold JSON'],
  ['curly quotes', '/teas.json', '[“Assam”]', '/teas.json does not hold JSON'],
  ['a misspelt name', 'tea.json', '[]', 'There is no file tea.json. Did you mean teas.json?'],
])('a fetched file with %s is reported', (_slip, url, text, message) => {
  expect(check(url, { 'teas.json': text })).toEqual(holding(message));
});

test.each([
  ['has a byte-order mark', 'teas.json', { 'teas.json': '\ufeff[]' }],
  ['a generator fills', 'teas.json', { 'teas.json': '[{% for tea in teas %}]' }],
  ['only a server has', 'api/teas.json', { 'teas.json': '[]' }],
  ['is one of a numbered series', 'page2.json', { 'page1.json': '[]' }],
  ['is on another site', 'https://example.com/teas.json', { 'teas.json': '[,]' }],
])('a file that %s is not', (_kind, url, files) => {
  expect(check(url, files)).toEqual([]);
});

test('a fragment fetches from a page that is not known', () => {
  expect(mistakes({ 'part.html': fetching('tea.json'), 'teas.json': '[]' })).toEqual([]);
});
