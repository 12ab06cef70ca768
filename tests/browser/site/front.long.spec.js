import { readFileSync } from 'node:fs';
import { expect, test } from './support.js';

const live = (page, name) => page.locator(`#${name} .live`);

test.beforeEach(({ visit }) => visit());

test('offers the built script', async ({ page }) => {
  const started = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download the script' }).click();
  const download = await started;
  expect(download.suggestedFilename()).toBe('attune.min.js');
  expect(readFileSync(await download.path(), 'utf8')).toBe(
    readFileSync('lib/attune.min.js', 'utf8'),
  );
});

test('the tuner comes into tune', async ({ page }) => {
  const tuner = live(page, 'tuner');
  await expect(tuner.locator('p')).toHaveText('432 Hz, flat');
  await tuner.getByRole('slider').fill('440');
  await expect(tuner.locator('p')).toHaveText('440 Hz, in tune');
  await expect(tuner.locator('.dial')).toContainClass('tuned');
});

test("the tuner's CSS is shown with its markup", async ({ page }) => {
  await page.locator('#tuner').getByText('Its CSS').click();
  await expect(page.locator('#tuner details pre')).toBeVisible();
  await expect(page.locator('#tuner details pre')).toContainText('.dial.tuned');
});

test('leads through the commands of the README, and states no figure', async ({ page }) => {
  const commandsIn = (text) => text.match(/(?<=^npx attune )\w+/gm);
  const commands = commandsIn(await page.locator('#commands pre').textContent());
  expect(commands).toEqual(['init', 'dev', 'build']);
  expect(commandsIn(readFileSync('README.md', 'utf8')).slice(0, 3)).toEqual(commands);
  // A figure would have to be held to docs/performance.md.
  expect(await page.getByRole('main').innerText()).not.toMatch(/\d ?(kB|ms|×)/);
});

for (const name of ['counter-in-markup', 'counter-in-script']) {
  test(`the ${name} counts`, async ({ page }) => {
    await live(page, name).getByRole('button').dblclick();
    await expect(live(page, name).locator('output')).toHaveText('2');
  });
}

test('the todo list adds, ticks and removes', async ({ page }) => {
  const list = live(page, 'todo-list');
  await list.getByLabel('New todo').fill('  ');
  await page.keyboard.press('Enter');
  await list.getByLabel('New todo').fill('Practise');
  await page.keyboard.press('Enter');
  await expect(list.locator('output')).toHaveText('2');
  await list.getByLabel('Practise').check();
  await list.getByRole('button', { name: 'Remove' }).first().dblclick();
  await expect(list.locator(':focus')).toHaveCount(1);
  await expect(list.locator('li label')).toHaveText(['Learn the second movement', 'Practise']);
  await expect(list.locator('output')).toHaveText('1');
});

test('the table filters', async ({ page }) => {
  const table = live(page, 'filtered-table');
  await table.getByRole('textbox').fill('4');
  await expect(table.locator('td:first-child')).toHaveText(['D4', 'A4']);
  await table.getByRole('textbox').fill('x');
  await expect(table.getByText('No string has that note.')).toBeVisible();
});

test('the form prices and books', async ({ page }) => {
  const form = live(page, 'booking-form');
  await form.getByLabel('Email').fill('a@example.com');
  await form.getByLabel('Seats').fill('3');
  await form.getByLabel('On the balcony').check();
  await form.getByRole('button', { name: 'Book for €90' }).click();
  await expect(form.getByRole('status')).toHaveText('Seats for a@example.com: 3.');
});
