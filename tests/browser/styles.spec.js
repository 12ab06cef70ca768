import { expect, test } from './support/index.js';
import { HTMX_2 } from './support/libraries.js';

const within = (html) => `<div at-state="{ on: true }">${html}</div>`;
const styles = (page) => page.$$eval('p', (all) => all.map(({ style }) => style.cssText));
const setOn = (page, on) =>
  page.evaluate((on) => {
    Attune.scope(document.querySelector('div')).on = on;
    return Attune.Q.idle();
  }, on);

test('any valid declaration gives what it would give in a style attribute', async ({
  open,
  page,
}) => {
  const texts = [
    'border: 1px solid var(--ink)',
    'content: "a;b !important"; COLOR: red ! IMPORTANT',
    'background-image: url(data:image/gif;base64,R0lG); top: 0',
    '--Rule: { a: b; c: d }; /* top: 1px; */ left: 0;',
    'height: 1px; height: no-such-size',
    'color: red !important; color: blue',
    'margin: 1px; margin-top: 2px',
  ];
  await open(`<script type="application/json" id="texts">${JSON.stringify(texts)}</script>
    <div at-for="text in $json('#texts')"><p at-style="text"></p></div>`);
  const native = await page.evaluate(
    (texts) => texts.map((cssText) => Object.assign(new Image().style, { cssText }).cssText),
    texts,
  );
  expect(await styles(page)).toEqual(native);
});

test('an object takes the names that element.style does', async ({ open, page }) => {
  await open(
    `<p at-style="{ WebkitLineClamp: 2, cssFloat: 'left' }"></p><p at-bind="style: { webkitLineClamp: 3, '--myGap': 0 }"></p>`,
  );
  expect(await styles(page)).toEqual([
    '-webkit-line-clamp: 2; float: left;',
    '-webkit-line-clamp: 3; --myGap: 0;',
  ]);
});

const COVERED =
  within(`<p style="color: blue !important" at-style="on ? { color: 'red', top: 0 } : {}"></p>
  <p style="margin-top: 1px" at-style="margin: on && '2px'"></p>
  <p at-style="margin: '1px'; margin-top: on ? '2px' : null"></p>
  <p style="display: flex !important" at-show="!on" at-style="display: on && 'grid'"></p>
  <p style="color: blue" at-style="color: on ? 'red' : ''"></p>`);
const UNCOVERED = [
  'color: blue !important;',
  'margin-top: 1px;',
  'margin: 1px;',
  'display: flex !important;',
  '',
];

test('what a binding had covered comes back, unless it gives an empty string', async ({
  open,
  page,
}) => {
  await open(COVERED);
  await setOn(page, false);
  expect(await styles(page)).toEqual(UNCOVERED);
});

test("in a copy of the page, bound styles do not pass for the author's", async ({ open, page }) => {
  await open(COVERED);
  const copy = await page.$eval('div', (root) => root.outerHTML);
  await open(copy.replace('on: true', 'on: false'), { path: '/copy' });
  expect(await styles(page)).toEqual(UNCOVERED);
});

test("nor do those that htmx lends an element while it settles, and a script's styles stay", async ({
  open,
  page,
  server,
}) => {
  const box = (own) => `<p id="box" style="color: ${own}" at-style="color: on && 'red'"></p>`;
  server.route('/box', box('green'));
  await open(within(`<section hx-get="/box">Swap${box('blue')}</section>`), { head: HTMX_2 });
  const settled = page.evaluate(
    () => new Promise((resolve) => document.addEventListener('htmx:afterSettle', () => resolve())),
  );
  await page.click('section');
  await settled;
  await expect(page.locator('p')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await page.$eval('p', ({ style }) => style.setProperty('top', '1px'));
  await setOn(page, false);
  expect((await styles(page))[0].split(/; ?/).sort()).toEqual(['', 'color: green', 'top: 1px']);
});

test('the development build says when CSS hides what at-show shows', async ({
  open,
  page,
  errors,
}) => {
  const head = `<style>.menu, .wide, .d-none, .closed:not(.open) { display: none }
    @media (min-width: 9000px) { .wide { display: block } } @media screen { .small { display: none } }</style>`;
  const others = ['wide', 'small', 'd-none d-xxl-block', 'closed']
    .map((names) => `<p class="${names}" at-show="on" at-class="open: on"></p>`)
    .join('');
  await open(
    `<div at-state="{ on: false }"><button at-on="click: on = true">open</button>${others}
      <dialog at-show="on"></dialog><p id="menu" class="menu" at-show="on"></p></div>`,
    { head, build: 'attune.dev.js' },
  );
  await page.click('button');
  expect(await errors.take(1)).toMatchObject([
    { element: 'p#menu', error: expect.stringContaining('your CSS hides the element') },
  ]);
});
