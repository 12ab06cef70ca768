import { expect, test } from './support/index.js';

const SHOP = '/site/examples/shop/';

async function axeViolations(page) {
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  return page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id));
}

test('a search runs in the worker, and can be shared by its URL', async ({ page, server }) => {
  await page.goto(server.url(SHOP));
  await expect(page.locator('li')).toHaveCount(6);
  await page.keyboard.press('/');
  await page.keyboard.type('green');
  await expect(page).toHaveURL(server.url(`${SHOP}?q=green`));
  await page.reload();
  await expect(page.locator('li b')).toHaveText(['Genmaicha', 'Sencha']);
  expect(await axeViolations(page)).toEqual([]);
});

test('the cart and the theme survive a reload, and Back leaves the cart', async ({
  page,
  server,
}) => {
  await page.goto(server.url(SHOP));
  await page.getByLabel('Dark').check();
  for (const tea of ['Assam', 'Sencha', 'Assam']) await page.getByLabel(`Add ${tea}`).click();
  await page.keyboard.type('gc');
  await expect(page).toHaveTitle('Cart · Tea shop');
  await page.getByLabel('Remove Sencha').click();
  await expect(page.locator('output')).toHaveText('10');

  await page.reload();
  await expect(page.locator('li b')).toHaveText(['Assam', 'Assam']);
  await expect(page.locator('[aria-current]')).toHaveText('Cart (2)');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  expect(await axeViolations(page)).toEqual([]);
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('Teas');
});
