import { expect, test } from './support.js';

const HOME = 'examples/eleventy/dist/';
const names = (page) => page.locator('tbody a');

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('has every row, and no dead search', async ({ page, visit }) => {
    await visit(HOME);
    await expect(names(page)).toHaveCount(7);
    await expect(page.getByLabel('Search')).toBeHidden();
    await expect(page.getByRole('status')).toHaveText('7 of 7 shown');
    await expect(page.locator('script[src]')).toHaveAttribute('src', /^attune\.\w{10}\.js$/);
  });
});

test('adopts the rows that Eleventy wrote, and moves those very elements', async ({
  page,
  visit,
}) => {
  await page.addInitScript(() => {
    document.addEventListener('attune:init', () => {
      window.servedRows = [...document.querySelectorAll('tbody tr')];
    });
  });
  await visit(HOME);
  await page.getByLabel('Most strings first').check();
  await expect(names(page).first()).toHaveText('Guitar');
  const origins = await page
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => window.servedRows.indexOf(row)));
  expect(origins).toEqual([3, 0, 1, 2, 4, 5, 6]);
});

test('makes a row again after a search, with its own link', async ({ page, visit }) => {
  await visit(HOME);
  await page.getByLabel('Search').fill('viol');
  await expect(names(page)).toHaveText(['Viola', 'Violin']);
  await expect(page.getByRole('status')).toHaveText('2 of 7 shown');
  await page.getByLabel('Search').clear();
  await page.getByRole('link', { name: 'Cello' }).click();
  for (const note of ['C2', 'G2', 'D3', 'A3']) await page.getByLabel(note).check();
  await expect(page.getByRole('status')).toHaveText('Ready to play.');
});
