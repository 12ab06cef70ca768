import { afterEach, expect, test } from 'vitest';
import { Q } from '../../../src/entries/index.js';
import { $, mount, takeMessages, texts } from '../../support/page.js';

afterEach(() => history.replaceState(null, '', '/'));

function mountAt(address, html) {
  history.replaceState(null, '', address);
  return mount(html);
}

const marked = () => [texts('[aria-current=page]'), texts('.on.bold')];
const only = (...names) => [names, names];

test.each([
  ['/a/', '/a/index.html', true],
  ['/a/index.html', './', true],
  ['/a/', 'index.htm', true],
  ['/a', 'a.html', true],
  ['/a.html', '/a', true],
  ['/', 'index.html', true],
  ['/th%C3%A9.html', 'thé.html', true],
  ['/~kim/', '/%7ekim/', true],
  ['/a.html#x', 'a.html#y', true],
  ['/a.html?from=mail', 'a.html', true],
  ['/list?page=2&q=a+b', '?q=a%20b', true],
  ['/list?page=2', '?page=1', false],
  ['/list', '?page=1', false],
  ['/a/b.html', '/a/', false],
  ['/a/', '/', false],
  ['/a.html', '/ab.html', false],
  ['/a.html', '/a.pdf', false],
  ['/a/reindex.html', '/a/', false],
  ['/a.html', 'https://example.com/a.html', false],
  ['/a.html', 'mailto:a.html', false],
])('at %s, a link to %s is current: %s', async (address, href, isCurrent) => {
  await mountAt(address, `<nav at-current="on bold"><a href="${href}">link</a></nav>`);
  expect(marked()).toEqual(isCurrent ? only('link') : only());
});

test('an exported mark moves, and other links and marks are left alone', async () => {
  const untouched = `<a href="#top" class="on" aria-current="page"></a><a href="b.html" download=""></a>
    <a href="/fr/" aria-current="true"></a><a href="http://["></a><svg><use href="b.html"></use></svg>`;
  await mountAt(
    '/b.html',
    `<nav at-current="on bold"><a href="a.html" class="tab on bold" aria-current="page">A</a>
    <a href="b.html">B</a><p>${untouched}</p></nav><a href="b.html">outside</a>`,
  );
  expect(marked()).toEqual([['B', ''], ['B']]);
  expect([$('a').className, $('p').innerHTML]).toEqual(['tab', untouched]);
});

test('it follows rows, branches, a bound href and links that a script adds', async () => {
  const state = await mountAt(
    '/b',
    `<nav at-state="{ pages: ['a'], to: 'a', open: false }" at-current="on bold">
      <p at-for="page in pages"><a at-bind="href: page" at-text="page"></a></p>
      <p at-for="page in pages"><a href="b" at-text="'fixed ' + page"></a></p>
      <a at-bind="href: to">bound</a><a at-if="open" href="b">branch</a></nav>`,
  );
  expect(marked()).toEqual(only('fixed a'));
  Object.assign(state, { pages: ['b'], to: 'b', open: true });
  $('nav').insertAdjacentHTML('beforeend', '<a href="b">added</a>');
  await Q.idle();
  expect(marked()).toEqual(only('b', 'fixed b', 'bound', 'branch', 'added'));
  Object.assign(state, { pages: [], to: '#b', open: false });
  await Q.idle();
  expect(marked()).toEqual(only('added'));
});

test('with no value it gives only the attribute, and it works on a link itself', async () => {
  await mountAt('/b', '<a at-current href="b">B</a>');
  expect($('a').outerHTML).toBe('<a at-current="" href="b" aria-current="page">B</a>');
});

test('other classes take the place of the first ones', async () => {
  await mountAt('/b', '<nav at-current="old"><a href="b">B</a></nav>');
  $('nav').setAttribute('at-current', 'on bold md:underline');
  await Q.idle();
  expect([$('a').className, marked()]).toEqual(['on bold md:underline', only('B')]);
});

test.each(['.active', "'active'", 'active, bold', 'active: true'])(
  '%s is refused',
  async (value) => {
    await mount(`<nav at-current="${value}"></nav>`);
    expect(takeMessages()).toEqual([expect.stringContaining('Write plain class names')]);
  },
);

test.each([
  ["$location.hash = 'a'", 'read-only. To go somewhere, write $go(url)'],
  ["$go('javascript:alert(1)')", 'would run as code'],
  ["$go(' JaVa\\tScript:alert(1)')", 'would run as code'],
  ["$go(['javascript:alert(1)'])", 'is not a URL'],
  ['$go()', '"undefined" is not a URL'],
  ["$go('http://[')", 'is not a URL'],
])('%s is refused', async (steps, message) => {
  await mount(`<p at-init="${steps}"></p>`);
  expect(takeMessages()).toEqual([expect.stringContaining(message)]);
});

test('$location has the members of the address, and prints as the whole of it', async () => {
  await mountAt(
    '/a?b#c',
    `<p at-text="Object.values($location).join(' ')"></p><p at-text="'' + $location"></p>`,
  );
  const { href, origin } = location;
  expect(texts('p')).toEqual([`${href} ${origin} /a ?b #c`, href]);
});

test('a link is not current for a sample address that at-bind replaces at once', async () => {
  await mountAt(
    '/a.html',
    `<nav at-current="on bold"><a href="a.html" at-bind="href: 'b.html'">b</a><a href="b.html" at-bind="href: 'a.html'">a</a></nav>`,
  );
  expect(marked()).toEqual(only('a'));
});
