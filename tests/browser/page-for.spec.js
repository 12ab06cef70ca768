import { readFileSync } from 'node:fs';
import { serveBuilt } from './support/built-site.js';
import { expect, STRICT_CSP, test } from './support/index.js';

test.describe.configure({ mode: 'default' });

const HOSTILE = '</script><!--<script><img src=x onerror=alert(1)>';
const SITE = {
  'attune.min.js': readFileSync('lib/attune.min.js'),
  'teas.json': JSON.stringify([
    { name: 'Sencha', price: 5, summary: 'Mild', sizes: ['S', 'M'] },
    { name: 'Grüner Tee', price: 7.5, summary: HOSTILE, sizes: ['L', 'XL'] },
  ]),
  'site.js': `document.body.append(document.createElement('hr'));
    Attune.provide({ cart: [], price: (amount) => amount.toFixed(2) });`,
  'teas/tea.html': `<!doctype html><html lang="en"><meta charset="utf-8"><title at-text="tea.name">A tea</title>
<meta name="description" at-bind="content: tea.summary">
<script type="application/ld+json" at-text="JSON.stringify({ description: tea.summary })"></script>
<script src="../attune.min.js" defer></script><script src="../site.js" defer at-build></script>
<body at-page-for="tea in $fetch('../teas.json')" at-key="$slug(tea.name)" at-state="{ size: tea.sizes[0] }">
<h1 at-text="tea.name + ' ' + size + ' ' + price(tea.price)">Sample</h1>
<p at-for="each in tea.sizes"><button at-on="click: size = each; tea.price++; cart.push(each)" at-text="each">X</button></p>
<output at-text="cart.length">9</output>`,
};

let site;
test.beforeAll(async () => {
  site = await serveBuilt(SITE, { 'content-security-policy': STRICT_CSP });
});
test.afterAll(() => site.close());

const jsonLd = async (page) =>
  JSON.parse(await page.locator('[type="application/ld+json"]').textContent());

test('with no build, the file shows its first item', async ({ page }) => {
  await page.goto(`${site.plain}/teas/tea.html`);
  await expect(page.locator('h1')).toHaveText('Sencha S 5.00');
  await expect(page).toHaveTitle('Sencha');
  expect(await jsonLd(page)).toEqual({ description: 'Mild' });
  await page.getByRole('button', { name: 'M' }).click();
  await expect(page.locator('h1')).toHaveText('Sencha M 6.00');
});

test('a built page is alive from the item that it carries', async ({ page, idle }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`${site.built}/teas/gruner-tee.html`);
  await idle();
  await page.getByRole('button', { name: 'XL' }).click();
  await expect(page.locator('h1')).toHaveText('Grüner Tee XL 8.50');
  await expect(page.locator('output')).toHaveText('1');
  await expect(page.locator('hr')).toHaveCount(1);
  expect(requests.join()).not.toContain('teas.json');

  // As htmx and Turbo do for Back.
  const copied = await page.evaluate(() => document.documentElement.outerHTML);
  expect(copied).toContain('"description":"\\u003c/script>');
});

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false });

  test('a built page is whole, and its data is text', async ({ page }) => {
    await page.goto(`${site.built}/teas/gruner-tee.html`);
    await expect(page.locator('h1')).toHaveText('Grüner Tee L 7.50');
    await expect(page.locator('output')).toHaveText('0');
    await expect(page.locator('[name=description]')).toHaveAttribute('content', HOSTILE);
    expect(await jsonLd(page)).toEqual({ description: HOSTILE });
    await expect(page.locator('img, hr')).toHaveCount(0);
  });
});

test('on another element it is reported', async ({ open, errors }) => {
  await open('<div at-page-for="n in 2"></div>');
  expect((await errors.take(1))[0].message).toContain('goes on <html> or <body>');
});

test('an empty list is reported once, and the samples stay', async ({ page, server, errors }) => {
  server.route('/none.json', []);
  server.route(
    '/a.html',
    `<html at-page-for="tea in $fetch('none.json')"><script src="/lib/attune.min.js"></script>
    <h1 at-text="tea.name">Sample</h1><p at-text="tea.price">0</p>`,
  );
  await page.goto(server.url('/a.html'));
  expect(await errors.take(1)).toMatchObject([{ attribute: 'at-page-for' }]);
  await expect(page.locator('h1')).toHaveText('Sample');
});
