import { expect, test } from 'vitest';
import { candidatesFor } from '../../src/cli/check/selector.js';
import { Source } from '../../src/cli/source.js';
import { mistakes } from './support.js';

const PARTS = `<header at-part="top"><nav id="menu" class="bar dark"><a href="/a.html"></a></nav></header>
<main><h1></h1><p></p><ul data-kind="big list"></ul></main><template><aside></aside></template><svg viewBox="0 0 1 1"></svg>`;

const including = (value, head = '') =>
  mistakes({
    'site/blog/page.html': `${head}<div at-include="${value}"></div>`,
    'site/blog/rows.html': '<tr at-part="row"><td>',
    'site/blog/über uns.html': '',
    'site/blog/layout.html': '{% include parts %}',
    'site/parts.html': PARTS,
    'site/help/index.html': '',
  });

test.each([
  '',
  '../parts.html',
  ' ../parts.html ; top ; outer ',
  '../parts;head',
  '/parts.html?v=2#a;nav.bar > a',
  '../help/',
  'rows.html;row',
  '../parts.html;body > header',
  '../parts.html;aside, :root main',
  '../parts.html;svg[viewbox]',
  'über uns.html',
  '%C3%BCber%20uns.html',
  'layout.html;from-the-engine',
  'https://cdn.example/parts.html;top',
  '{{ page }}.html',
])('at-include="%s" is found, or not ours to judge', (value) => {
  expect(including(value)).toEqual([]);
});

test.each([
  ['parts.html', 'There is no file site/blog/parts.html. Check the path.'],
  ['100%.html', 'There is no file site/blog/100%.html. Check the path.'],
  ['/blog/gone', 'There is no file /blog/gone. Check the path.'],
  [
    '../parts.html;tpo',
    'site/parts.html has no part "tpo". Use one of its parts (top) or a CSS selector.',
  ],
])('at-include="%s" is missing', (value, message) => {
  expect(including(value)).toEqual([`1:6 ${message}`]);
});

test('a base moves the paths', () => {
  expect(including('parts.html;top', '<base href="../">')).toEqual([]);
  expect(including('parts.html;top', '<base href="/">')).toEqual([]);
  expect(including('rows.html', '<base href="../">')).toHaveLength(1);
});

test.each([
  ...['header', 'NAV', '*', '#menu', '.bar.dark', 'header a', 'header>nav', 'h1 + p', 'h1 ~ ul'],
  ...['footer, main', 'main, footer', '[href]', 'a[href$=".html"]', '[data-kind~=big]'],
  ...['p:last-of-type', 'nav:not(.light)', 'footer', '#nav', '.ba', '.bar.light', 'header > a'],
  ...['main a', 'h1 + ul', 'p ~ h1', '[src]', '[href="b"]', 'aside', 'footer:hover', 'a & b!'],
])('the selector %s finds what a browser finds', (selector) => {
  const page = new DOMParser().parseFromString(PARTS, 'text/html');
  const isFound = selector !== 'a & b!' && !!page.querySelector(selector);
  expect(candidatesFor(selector, new Source('', PARTS).tags)?.length !== 0).toBe(isFound);
});
