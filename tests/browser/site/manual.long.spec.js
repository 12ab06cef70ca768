import { expectAccessible } from '../support/axe.js';
import { expect, test } from './support.js';

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the manual can be read and walked through', async ({ page, visit }) => {
    await visit('manual/');
    await page.getByRole('link', { name: 'Tutorial' }).click();
    await expect(page.locator('.directive').first()).toContainText('at-state');
    await page.getByRole('navigation', { name: 'Manual' }).getByText('Recipes').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Recipes');
    await expect(page.getByRole('button', { name: 'Search' })).toBeHidden();
  });
});

test('mod+k searches, and the arrows and Enter choose', async ({ page, visit }) => {
  await visit('examples/');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('recipes DROPDOWN');
  const chosen = page.getByRole('option', { selected: true });
  await expect(chosen.locator('strong')).toHaveText('Dropdown');

  await page.getByRole('combobox').fill('recipes');
  await page.keyboard.press('ArrowDown');
  await expect(chosen).toHaveId('result-1');
  await expect(page.getByRole('combobox')).toHaveAttribute('aria-activedescendant', 'result-1');
  await expectAccessible(page);
  const href = await chosen.getAttribute('href');
  expect(href).toContain('/any/base/manual/');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(href);
});

test('the search says when it finds nothing, and recovers from a failed load', async ({
  page,
  visit,
}) => {
  await visit('manual/tutorial.html');
  await page.route('**/manual/search.json', (route) => route.abort(), { times: 1 });
  const status = page.getByRole('dialog').getByRole('status');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(status).toContainText('could not be loaded');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await page.keyboard.type('<zzz>');
  await expect(status).toHaveText('Nothing found for “<zzz>”.');
});

test('the search knows other names for things, and the exports', async ({ page, visit }) => {
  await visit('api/classes/attune.Let.html');
  await page.getByRole('button', { name: 'Search' }).click();
  const best = page.getByRole('option', { selected: true });
  await page.getByRole('combobox').fill('v-for');
  await expect(best).toHaveAttribute('href', /\/any\/base\/manual\/lists\.html$/);
  await page.getByRole('combobox').fill('WorkerMainThread');
  await best.click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Class WorkerMainThread');
});

test('the API reference is linked from the site, and links back', async ({ page, visit }) => {
  await visit();
  await page.getByRole('link', { name: 'API', exact: true }).click();
  await page.getByRole('main').getByRole('link', { name: 'attune', exact: true }).first().click();
  await page.getByRole('main').getByRole('link', { name: 'Let', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Class Let');
  await page.getByRole('link', { name: 'Manual', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('The manual');
});
