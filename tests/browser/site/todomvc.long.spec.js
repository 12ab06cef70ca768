// Follows the sections of TodoMVC's specification.
import { expectAccessible } from '../support/axe.js';
import { expect, test } from './support.js';

const items = (page) => page.locator('.todo-list li');
const toggle = (page, index) => items(page).nth(index).locator('.toggle');

async function add(page, ...titles) {
  for (const title of titles) {
    await page.locator('.new-todo').fill(title);
    await page.keyboard.press('Enter');
  }
}

async function edit(page, index, title) {
  await items(page).nth(index).locator('label').dblclick();
  await expect(page.locator('.editing .edit')).toBeFocused();
  await page.locator('.edit').fill(title);
}

test.beforeEach(({ visit }) => visit('examples/todomvc/'));

test('starts with only the field, which has the focus', async ({ page }) => {
  await expect(page.locator('.new-todo')).toBeFocused();
  await expect(page.locator('.main')).toBeHidden();
  await expect(page.locator('.footer')).toBeHidden();
});

test('adds trimmed todos, no empty ones, and counts them', async ({ page }) => {
  await add(page, '  one ', '   ');
  await expect(page.locator('.todo-count')).toHaveText('1 item left');
  await add(page, '<b>two</b>');
  expect(await page.locator('.view label').allTextContents()).toEqual(['one', '<b>two</b>']);
  await expect(page.locator('.todo-count')).toHaveText('2 items left');
  await expect(page.locator('.todo-count strong')).toHaveText('2');
  await expect(page.locator('.new-todo')).toHaveValue('');
});

test('marks all as complete, and follows the single boxes', async ({ page }) => {
  await add(page, 'one', 'two');
  await page.locator('[for="toggle-all"]').click();
  await expect(items(page)).toHaveClass(['completed', 'completed']);
  await expect(page.locator('.todo-count')).toHaveText('0 items left');
  await toggle(page, 0).uncheck();
  await expect(page.locator('.toggle-all')).not.toBeChecked();
  await expectAccessible(page);
  await toggle(page, 0).check();
  await expect(page.locator('.toggle-all')).toBeChecked();
  await page.locator('[for="toggle-all"]').click();
  await expect(page.locator('li.completed')).toHaveCount(0);
});

test('removes one todo, or the completed ones', async ({ page }) => {
  await add(page, 'one', 'two', 'three');
  await expect(page.locator('.clear-completed')).toBeHidden();
  await items(page).first().hover();
  await items(page).first().locator('.destroy').click();
  await toggle(page, 0).check();
  await page.locator('.clear-completed').click();
  await expect(items(page)).toHaveText(['three']);
  await toggle(page, 0).check();
  await page.locator('.clear-completed').click();
  await expect(page.locator('.toggle-all')).not.toBeChecked();
});

test('saves an edit on Enter and on blur, drops it on Escape, and removes an emptied todo', async ({
  page,
}) => {
  await add(page, 'one', 'two', 'three', 'four');
  await edit(page, 0, ' first ');
  await expect(page.locator('.editing .view')).toBeHidden();
  await page.keyboard.press('Enter');
  await edit(page, 1, 'second');
  await page.locator('.new-todo').click();
  await edit(page, 2, 'dropped');
  await page.keyboard.press('Escape');
  await edit(page, 3, '  ');
  await page.keyboard.press('Enter');
  await expect(page.locator('.editing')).toHaveCount(0);
  expect(await page.locator('.view label').allTextContents()).toEqual(['first', 'second', 'three']);
});

test('filters by route, with Back', async ({ page }) => {
  await add(page, 'one', 'two', 'three');
  await toggle(page, 1).check();
  await page.getByRole('link', { name: 'Active' }).click();
  await expect(items(page)).toHaveText(['one', 'three']);
  await toggle(page, 0).click();
  await expect(items(page)).toHaveText(['three']);
  await page.getByRole('link', { name: 'Completed' }).click();
  await expect(items(page)).toHaveText(['one', 'two']);
  await page.goBack();
  await expect(page.locator('.filters .selected')).toHaveText('Active');
});

test('keeps the todos and the filter over a reload, but not an edit', async ({ page, idle }) => {
  await add(page, 'one', 'two');
  await toggle(page, 1).check();
  await page.getByRole('link', { name: 'Completed' }).click();
  await expect(items(page)).toHaveText(['two']);
  await edit(page, 0, 'two');
  await idle();
  await page.reload();
  await expect(items(page)).toHaveText(['two']);
  await expect(items(page)).toHaveClass(['completed']);
  await expect(page.locator('.todo-count')).toHaveText('1 item left');
});
