// @vitest-environment node
import { expect, test } from 'vitest';
import { readDocs } from '../../scripts/site/doc-examples.js';
import { manualFiles } from '../../scripts/site/manual.js';
import { searchTerms } from '../../scripts/site/search-terms.js';
import { find, indexSections } from '../../site/assets/ranking.js';
import { PARTS } from '../../src/entries/parts.js';

const docs = readDocs().filter(({ path }) => path.startsWith('docs/'));
const sections = JSON.parse(manualFiles(docs)['search.json']);
const index = indexSections(sections);
const best = (query) => find(index, query)[0]?.href ?? 'nothing';

test.each([
  ['accordion', /^recipes.html#accordion/],
  ['Modals', /^recipes.html#modal/],
  ['loop', /^lists.html$/],
  ['how to loop', /^lists.html$/],
  ['x-for', /^lists.html$/],
  ['v-model', /^forms.html$/],
  ['@click', /^events.html$/],
  ['v-if', /^bindings.html#.*show/],
  ['clipboard', /^recipes.html#.*clipboard/],
  ['$copy', /^state.html#.*clipboard/],
  ['hamburger', /^recipes.html#hamburger/],
  ['pagination', /^recipes.html#pagination/],
  ['sort', /^lists.html#.*sort/],
  ['computed', /^state.html#computed/],
  ['store', /^state.html#.*store/],
  ['Alpine.store', /^state.html#.*store/],
  ['localstorage', /^storage.html$/],
  // Half typed, or in no table of terms.
  ['accord', /accordion/],
  ['pagina', /^recipes.html#pagination/],
  ['shared header', /^includes.html$/],
  ['send a form', /^forms.html#send/],
  ['keyboard', /^shortcuts.html$/],
  ['htmx', /^htmx.html$/],
  ['cannot be assigned to', /#errors$/],
])('"%s" leads to %s', (query, href) => {
  expect(best(query)).toMatch(href);
});

test('each term leads to its own page first', () => {
  const astray = searchTerms().flatMap(({ page, terms }) =>
    terms.filter((term) => !best(term).startsWith(`${page}.html`)),
  );
  expect(astray).toEqual([]);
});

test('each directive is a term', () => {
  const terms = searchTerms().flatMap((row) => row.terms);
  const names = PARTS.filter(({ kind }) => kind === 'directive').map(({ name }) => `at-${name}`);
  expect(names.filter((name) => !terms.includes(name))).toEqual([]);
});

test.each(['', '  ', '(((', 'zzzz', 'loop zzzz'])('"%s" finds nothing', (query) => {
  expect(find(index, query)).toEqual([]);
});
