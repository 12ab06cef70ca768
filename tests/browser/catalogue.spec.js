// A catalogue in the URL: `$link`, and the option `reset` of `at-query`.
import { expect, test } from './support/index.js';

const catalogue = (more = '', attributes = '') => `
  <div at-state="{ q: '', tag: '', page: 1 }" at-query="q: replace; tag; page: reset" ${attributes}>
    <input at-model="q"><p at-text="[q, tag, page].join()"></p>
    <a id="green" at-bind="href: $link({ tag: 'green' })">Green</a>
    <nav at-for="n in 3"><a at-bind="href: $link({ page: n })" at-text="n"></a></nav>${more}
  </div>`;
const steps = (page) => page.evaluate(() => history.length);
const hrefs = (page) => page.$$eval('a', (links) => links.map((a) => a.getAttribute('href')));

test('$link keeps the search, other parameters and the hash, and loads nothing', async ({
  open,
  page,
  server,
}) => {
  await open(catalogue(), { path: '/shop?utm=a%20b&q=tea#list' });
  await page.fill('input', 'a&b');
  await page.click('nav >> text=2');
  await expect(page).toHaveURL(server.url('/shop?utm=a%20b&q=a%26b&page=2#list'));
  await expect(page.locator('p')).toHaveText('a&b,,2');
  expect(server.requests.filter(({ path }) => path === '/shop')).toHaveLength(1);
});

test('$link leaves out defaults and what its change resets, and marks one page', async ({
  open,
  page,
}) => {
  await open(catalogue(), { path: '/?q=tea&page=2' });
  expect(await hrefs(page)).toEqual([
    '?q=tea&tag=green',
    '?q=tea',
    '?q=tea&page=2',
    '?q=tea&page=3',
  ]);
  await expect(page.locator('[aria-current]')).toHaveText(['2']);
  await page.fill('input', '');
  await expect.poll(() => hrefs(page)).toEqual(['?tag=green', '?', '?page=2', '?page=3']);
  await expect(page.locator('[aria-current]')).toHaveText(['1']);
});

test('$link works under a base, through at-derived and inside at-current', async ({
  open,
  page,
  server,
}) => {
  const body = catalogue(
    '<b at-current="on"><a id="next" at-bind="href: next">Next</a></b>',
    'at-derived="next: $link({ page: page + 1 })"',
  );
  await open(body, { path: '/shop?from=mail', head: '<base href="/assets/">' });
  await page.click('#next');
  await page.click('#next');
  await expect(page).toHaveURL(server.url('/shop?from=mail&page=3'));
  await expect(page.locator('.on')).toHaveCount(0);
  expect(server.requests.filter(({ path }) => path === '/shop')).toHaveLength(1);
});

test('$link waits for an at-query further down, and reports what it cannot write', async ({
  open,
  page,
  errors,
}) => {
  await open(`<a id="early" at-bind="href: $link({ page: 2 })"></a>${catalogue()}
    <i at-text="$link({ pgae: 2 })"></i><i at-text="$link('page')"></i><i at-text="$link({ q: {} })"></i>`);
  await expect(page.locator('#early')).toHaveAttribute('href', '?page=2');
  expect((await errors.take(3)).map(({ message }) => message).sort()).toEqual([
    expect.stringContaining('$link takes the variables'),
    expect.stringContaining('"pgae" is not in the URL'),
    expect.stringContaining('"q" cannot go in a URL'),
  ]);
});

test('a reset adds no step of its own, and Back brings both values back', async ({
  open,
  page,
  server,
}) => {
  await open(catalogue(`<button at-on="click: tag = 'black'">Black</button>`), {
    path: '/?page=3',
  });
  const before = await steps(page);
  await page.click('button');
  await expect(page).toHaveURL(server.url('/?tag=black'));
  expect(await steps(page)).toBe(before + 1);
  await page.goBack();
  await expect(page.locator('p')).toHaveText(',,3');
  await page.fill('input', 'tea');
  await expect(page).toHaveURL(server.url('/?q=tea'));
  await page.goForward();
  await expect(page.locator('p')).toHaveText(',black,1');
});

test('a link or a handler that sets both keeps both, and another list resets nothing', async ({
  open,
  page,
  idle,
}) => {
  const more = `<a id="both" href="?tag=white&page=2">Both</a>
    <button at-on="click: q = 'x'; page = 3">Both</button>
    <i at-state="{ dark: false }" at-query="dark; tag; page: reset"></i>
    <b at-state="{ wide: false }" at-query="wide" at-on="click: wide = true">Wide</b>`;
  await open(catalogue(more));
  for (const [target, shown] of [
    ['#both', ',white,2'],
    ['button', 'x,white,3'],
    ['b', 'x,white,3'],
  ]) {
    await page.click(target);
    await idle();
    await expect(page.locator('p')).toHaveText(shown);
  }
});

test('a stored value that comes late resets nothing', async ({ open, page, idle, server }) => {
  await open(catalogue('', 'at-persist="tag: indexed"'));
  await page.click('#green');
  await idle();
  await page.goto(server.url('/?page=2'));
  await expect(page).toHaveURL(server.url('/?page=2&tag=green'));
  await expect(page.locator('p')).toHaveText(',green,2');
});

test('the list is never asked for with the new search and the old page', async ({
  open,
  page,
  idle,
  server,
}) => {
  server.route('/teas.json', []);
  const fetched = `at-derived="teas: $fetch('/teas.json?q=' + q + '&page=' + page)"`;
  await open(
    catalogue('<b at-text="teas?.length"></b><u at-effect="seen.push(q + page)"></u>', fetched),
    {
      path: '/?page=3',
      head: `<script>window.seen = []; addEventListener('DOMContentLoaded', () => Attune.provide({ seen }))</script>`,
    },
  );
  await page.fill('input', 'a');
  await idle();
  await page.click('nav >> text=2');
  await page.fill('input', 'b');
  await idle();
  expect(await page.evaluate(() => window.seen)).toEqual(['3', 'a1', 'a2', 'b1']);
  const asked = server.requests.filter(({ path }) => path === '/teas.json').map(({ url }) => url);
  expect(asked.join()).not.toMatch(/q=a&page=3|q=b&page=2/);
});
