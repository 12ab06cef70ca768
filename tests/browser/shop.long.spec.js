// site/examples/shop, as `attune build` publishes it.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { root } from '../../scripts/shell.js';
import { buildShop, runOnShop, shopFiles } from '../../scripts/site/shop.js';
import { filesIn, makeFolder } from '../support/folders.js';
import { expectAccessible } from './support/axe.js';
import { BUILT_SCRIPT, holdBack, watchShifts } from './support/built-site.js';
import { test as base, expect, STRICT_CSP } from './support/index.js';

const TEAS = JSON.parse(shopFiles()['teas.json']);
const PHONE = { width: 320, height: 740 };
const FIRST_PAGE = ['Assam', 'Sencha', 'Rooibos', 'Darjeeling', 'Genmaicha', 'Hibiscus'];

const test = base.extend({
  built: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from it.
    async ({}, use) => {
      const folder = makeFolder({});
      await buildShop(folder);
      await use(filesIn(folder));
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker' },
  ],

  /** Goes to a page, under the strict policy. */
  async visit({ built, page, server }, use) {
    const headers = { 'content-security-policy': STRICT_CSP };
    for (const [path, bytes] of Object.entries(built)) server.route(`/${path}`, bytes, { headers });
    server.route('/', built['index.html'], { headers });
    server.route('/no/such/tea', built['404.html'], { headers, status: 404 });
    await use((path, options) => page.goto(server.url(path), options));
  },
});

const cards = (page) => page.locator('.card h2');
const rows = (page) => page.locator('fieldset li a');
const link = (page, name) => page.getByRole('link', { name, exact: true });

async function fillCart(page, visit, names) {
  await visit('/');
  for (const name of names) await page.getByLabel(`Add to cart: ${name}`).click();
  await expect(page.locator('.cart-count')).toHaveText(`${names.length}`);
}

test('it passes attune check, and the sitemap has what a search engine should see', async ({
  built,
}) => {
  expect(await runOnShop('check')).toMatch(/^No mistakes/);
  const listed = String(built['sitemap.xml']).match(/(?<=<loc>https:\/\/example\.org\/)[^<]*/g);
  const products = TEAS.flatMap(({ id }) => [`${id}.html`, `${id}-de.html`]);
  expect(listed.sort()).toEqual(['', 'index-de.html', ...products].sort());
});

test('each snippet of the guide stands in the file that it names', () => {
  const guide = marked.lexer(readFileSync(join(root, 'docs/mock-up-to-site.md'), 'utf8'));
  const snippets = guide.filter(({ type, lang }) => type === 'code' && lang !== 'sh');
  const squeeze = (text) => String(text).replace(/\s+/g, ' ').trim();
  expect(snippets).not.toEqual([]);
  for (const { lang, text } of snippets) {
    let rest = squeeze(shopFiles()[/file=(\S+)/.exec(lang)[1]]);
    // An ellipsis stands for what is left out.
    for (const piece of text.split('…').map(squeeze)) {
      expect(rest).toContain(piece);
      rest = rest.slice(rest.indexOf(piece) + piece.length);
    }
  }
});

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false, colorScheme: 'dark' });

  test('every tea can be reached and read, in both languages and in the dark', async ({
    page,
    visit,
    built,
  }) => {
    await visit('/');
    await expect(cards(page)).toHaveText(FIRST_PAGE);
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(22, 26, 22)');
    await expect(page.locator('.tea-list a')).toHaveText(TEAS.map(({ name }) => name).sort());
    await link(page, 'Dragon Well').click();
    await expect(page.getByText('€11.50')).toBeVisible();
    await link(page, 'Deutsch').click();
    await expect(page.getByText('11,50 €')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'de');
    expect(
      JSON.parse(await page.locator('[type="application/ld+json"]').textContent()),
    ).toMatchObject({
      name: 'Dragon Well',
      description: TEAS.at(-1).notes.de,
      offers: { price: 11.5 },
    });

    for (const path of ['index-de.html', 'sencha.html', 'cart.html', '404.html']) {
      await visit(path);
      await expect(page.locator('footer')).toContainText('Attune');
      await expect(page.locator('body')).not.toContainText(/Lorem|Product name|99/, {
        useInnerText: true,
      });
      const targets = await page
        .locator('a:visible')
        .evaluateAll((all) => all.map((a) => a.pathname));
      expect(targets.filter((target) => !built[target.slice(1)])).toEqual([]);
    }
  });
});

for (const path of ['/', '/index-de.html', '/sencha-de.html', '/cart.html', '/no/such/tea']) {
  test(`${path} stands still when the script brings a stored cart, and is accessible`, async ({
    page,
    visit,
  }) => {
    await page.setViewportSize(PHONE);
    await fillCart(page, visit, ['Assam', 'Sencha']);
    const release = await holdBack(page, BUILT_SCRIPT);
    await visit(path, { waitUntil: 'commit' });
    const shift = await watchShifts(page);
    await expect(page.locator('.cart-count')).toBeHidden();
    release();
    await expect(page.locator('.cart-count')).toHaveText('2');
    await page.waitForLoadState('networkidle');
    expect(await shift()).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
    await expectAccessible(page);
  });
}

test('the search, the kind and the page are in the address', async ({ page, visit, server }) => {
  await visit('/');
  await page.getByRole('searchbox').fill(' AND ');
  await expect(page.getByText('Teas found: 7 · Page 1/2')).toBeVisible();
  await link(page, '2').click();
  await expect(page).toHaveURL(server.url('/?q=+AND+&page=2'));
  await expect(page.getByText('Teas found: 7 · Page 2/2')).toBeFocused();
  await link(page, 'Green').click();
  await expect(page).toHaveURL(server.url('/?q=+AND+&kind=green'));
  await page.reload();
  await expect(cards(page)).toHaveText(['Sencha']);
  await page.goBack();
  await expect(cards(page)).toHaveText(['Keemun']);
});

test('a wrong address shows the nearest page, or says what is wrong', async ({ page, visit }) => {
  for (const number of ['nope', '-1', '1.5']) {
    await visit(`/?page=${number}`, { waitUntil: 'networkidle' });
    await expect(cards(page)).toHaveText(FIRST_PAGE);
  }
  await visit('/?page=99');
  await expect(cards(page)).toHaveText(['Keemun', 'Dragon Well']);
  await expect(link(page, '3')).toHaveClass(/active/);
  await visit('/?kind=nope');
  await expect(page.getByText('We have no such tea.')).toBeVisible();
  await link(page, 'Show all teas').click();
  await expect(cards(page)).toHaveText(FIRST_PAGE);
  await visit('/no/such/tea');
  await expect(page.locator('h1')).toHaveText('There is no such page');
  await link(page, 'Alle Tees zeigen').click();
  await expect(page).toHaveTitle('Tees · Leaf & Kettle');
});

test('a server that is down is told of, and tried again', async ({ page, visit }) => {
  const goDown = () => page.route('**/teas.json', (route) => route.abort());
  const message = page.getByText('The teas did not load.');
  await fillCart(page, visit, ['Assam']);
  await goDown();
  await page.reload();
  await link(page, 'Green').click();
  await expect(message).toBeVisible();
  await page.unrouteAll();
  await link(page, 'Green').click();
  await expect(cards(page).first()).toHaveText('Sencha');
  await expect(message).toBeHidden();

  await goDown();
  await visit('/cart.html');
  await expect(message).toBeVisible();
  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(rows(page)).toHaveText(['Assam']);
  await expect(message).toBeHidden();
});

test('all pages share the cart, and a double click deletes one row', async ({ page, visit }) => {
  await fillCart(page, visit, ['Assam', 'Sencha', 'Rooibos']);
  await visit('/keemun-de.html');
  await page.getByRole('button', { name: 'In den Korb' }).click();
  await link(page, 'Im Korb: 1').click();
  await link(page, 'English').click();
  for (const label of ['One more: Keemun', 'One less: Rooibos'])
    await page.getByLabel(label).click();
  await expect(page.locator('#total')).toHaveText('€32.30');

  await page.getByLabel('Delete: Assam').dblclick();
  await expect(rows(page)).toHaveText(['Sencha', 'Rooibos', 'Keemun']);
  await expect(page.getByLabel('Delete: Sencha')).toBeFocused();
  await page.getByLabel('Delete: Keemun').dblclick();
  await expect(rows(page)).toHaveText(['Sencha', 'Rooibos']);
  await expect(page.locator('main:focus-within')).toHaveCount(1);
  await page.getByLabel('Delete: Sencha').press('Enter');
  await page.getByLabel('Delete: Rooibos').dblclick();
  await expect(page.getByText('Your cart is empty.')).toBeVisible();
  await expect(page.locator('main')).toBeFocused();
});

test('a tea that is no longer sold leaves the cart', async ({ page, visit, server }) => {
  await fillCart(page, visit, ['Assam', 'Sencha']);
  server.route('/teas.json', TEAS.slice(1));
  await visit('/cart.html');
  await expect(rows(page)).toHaveText(['Sencha']);
  await expect(page.locator('.cart-count')).toHaveText('1');
});

test('an order that fails keeps all, and one that arrives empties the cart', async ({
  page,
  visit,
  server,
}) => {
  const fields = { Name: 'A visitor', Email: 'visitor@example.org', Address: '1 Example Road' };
  const send = page.getByRole('button', { name: 'Send the order' });
  const failure = page.getByText('The order did not go through.');
  await fillCart(page, visit, ['Assam', 'Assam']);
  await visit('/cart.html');
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label).fill(text);
  await page.route('**/order', (route) => route.abort());
  await send.click();
  await expect(failure).toBeInViewport();
  await expectAccessible(page);

  await page.unrouteAll();
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  server.route('/order', () => answered);
  await send.dblclick();
  await expect(page.getByLabel('One more: Assam')).toBeDisabled();
  answer({});
  await expect(page.getByText('Thank you.')).toBeInViewport();
  await expect(failure).toBeHidden();
  const orders = server.requests.filter(({ path }) => path === '/order');
  expect(orders.map(({ body }) => [...new URLSearchParams(body).values()])).toEqual([
    [...Object.values(fields), '{"assam":2}'],
  ]);
  await page.reload({ waitUntil: 'networkidle' });
  await expect(page.getByText('Your cart is empty.')).toBeVisible();
});
