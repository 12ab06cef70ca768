import { SHOP_SITE } from '../support/shop-site.js';
import { BUILT_SCRIPT, holdBack, serveBuilt, watchShifts } from './support/built-site.js';
import { expect, STRICT_CSP, test } from './support/index.js';

test.describe.configure({ mode: 'default' });

let site;
test.beforeAll(async () => {
  site = await serveBuilt(SHOP_SITE, { 'content-security-policy': STRICT_CSP });
});
test.afterAll(() => site.close());

const FIRST_STATE = 'Teas Menu S M Reset 2 teas Assam Sencha The end';
const textOf = async (page) => (await page.locator('body').innerText()).replace(/\s+/g, ' ').trim();

test.describe('with no script', () => {
  test.use({ javaScriptEnabled: false });

  test('the page is whole', async ({ page }) => {
    await page.goto(site.built);
    expect(await textOf(page)).toBe(FIRST_STATE);
    await expect(page.locator('a.here')).toHaveAttribute('aria-current', 'page');
    await expect(page.locator('#name')).toHaveValue('Guest');
    await expect(page.locator('select')).toHaveValue('M');
    await expect(page.getByRole('checkbox')).toBeChecked();
  });
});

test('nothing moves or is made anew when the script and the file come', async ({ page, idle }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const releaseScript = await holdBack(page, BUILT_SCRIPT);
  const releaseFile = await holdBack(page, /teas.json/);
  await page.goto(site.built, { waitUntil: 'commit' });
  const shift = await watchShifts(page);
  const drawn = await page.evaluateHandle(() => [
    ...document.body.querySelectorAll(':not([at-if][hidden], [at-else][hidden])'),
  ]);
  await page.locator('#name').fill('Typed');

  releaseScript();
  await page.waitForLoadState();
  expect(await textOf(page)).toBe(FIRST_STATE);
  releaseFile();
  await idle();
  expect(await textOf(page)).toBe(FIRST_STATE);
  expect(await shift()).toBe(0);
  expect(await drawn.evaluate((all) => all.filter((element) => !element.isConnected).length)).toBe(
    0,
  );
  await expect(page.locator('#name')).toHaveValue('Typed');
  await expect(page.locator('#name')).toBeFocused();
  expect(requests.join()).not.toContain('layout.html');

  await page.getByText('Assam').click();
  await expect(page.locator('.liked')).toHaveText('Assam');
  await page.locator('#query').fill('x');
  await expect(page.locator('#none')).toBeVisible();
});

test('the menu works while the file is on its way, and then the page follows the file', async ({
  page,
}) => {
  let answer;
  const asked = new Promise((resolve) => (answer = resolve));
  await page.route(/teas.json/, answer);
  await page.goto(site.built);
  await page.locator('#menu').click();
  await expect(page.getByText('More')).toBeVisible();
  await (await asked).fulfill({ json: [{ id: 3, name: 'Oolong' }] });
  await expect(page.locator('li')).toHaveText(['Oolong']);
  await expect(page.locator('#count')).toHaveText('1 teas');
});

test('a file that has gone is reported, and its rows go', async ({ page, errors }) => {
  await page.route(/teas.json/, (route) => route.fulfill({ status: 404 }));
  await page.goto(site.built);
  expect(await errors.take(1)).toMatchObject([{ message: expect.stringContaining('404') }]);
  await expect(page.locator('li')).toHaveCount(0);
});

test('a form resets to what the author wrote', async ({ page, idle }) => {
  await page.goto(site.built);
  await idle();
  await page.getByText('Reset').click();
  await expect(page.locator('#name')).toHaveValue('You');
  await expect(page.locator('select')).toHaveValue('S');
  await expect(page.getByRole('checkbox')).not.toBeChecked();
});
