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
  ['upload image', /^recipes.html#upload/],
  ['lightbox', /^recipes.html#lightbox/],
  // With hyphens, or as it stands in markup.
  ['dark-mode', /^recipes.html#dark-mode/],
  ['contact-form', /^recipes.html#contact-form/],
  ['x-model.number', /^forms.html$/],
  ['v-on:submit.prevent', /^events.html$/],
  ['@keydown.enter="add()"', /^events.html$/],
  [':title', /^bindings.html#attributes/],
  ['at-for="tea in teas"', /^lists.html$/],
  // With a word that no page has.
  ['dark mode zzzz', /^recipes.html#dark-mode/],
  // As the console prints them.
  [
    'Attune: <p id="total" at-text="totl">: "totl" is not defined. Check its spelling, or declare it with at-state or provide().',
    /^(state|expressions).html#errors/,
  ],
  [
    'Attune: <b at-on="click: n = 2">: "n" is a constant. Declare it with let.',
    /^expressions.html#errors/,
  ],
  [
    'attune.min.js:1 Attune: <nav at-include="top.html;menu">: /top.html has no part "menu".',
    /^includes.html#errors/,
  ],
  ['Uncaught ReferenceError: Attune is not defined', /^(errors|install).html/],
])('"%s" leads to %s', (query, href) => {
  expect(best(query)).toMatch(href);
});

test('each term leads to its own page first', () => {
  const astray = searchTerms().flatMap(({ page, terms }) =>
    terms.filter((term) => !best(term).startsWith(`${page}.html`)),
  );
  expect(astray).toEqual([]);
});

test("each message of a table of errors, filled in and pasted whole, finds that table's page", () => {
  const listed = sections.flatMap(({ href, messages = [] }) =>
    messages.map((message) => [href, message]),
  );
  const lost = listed.filter(([href, message]) => {
    const pasted = `Attune: <p at-text="qq > 1">: ${message.replaceAll('…', 'qq')}. Do qq.`;
    const first = find(index, pasted).slice(0, 3);
    return !first.some((section) => section.href === href);
  });
  expect(listed.length).toBeGreaterThan(100);
  expect(lost).toEqual([]);
});

test('each directive is a term', () => {
  const terms = searchTerms().flatMap((row) => row.terms);
  const names = PARTS.filter(({ kind }) => kind === 'directive').map(({ name }) => `at-${name}`);
  expect(names.filter((name) => !terms.includes(name))).toEqual([]);
});

test.each(['', '  ', '(((', 'zzzz', 'loop zzzz'])('"%s" finds nothing', (query) => {
  expect(find(index, query)).toEqual([]);
});
