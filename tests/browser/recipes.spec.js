// Drives the very blocks of docs/recipes.md, by keyboard.
import { expectAccessible } from './support/axe.js';
import { testOfDoc } from './support/doc-page.js';
import { expect } from './support/index.js';

const test = testOfDoc('recipes');

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** A recipe is a piece of a page, so the rules about a whole page's outline do not apply. */
const expectAccessiblePiece = (page) => expectAccessible(page, 'body > :first-child');

test('dropdown', async ({ page, example }) => {
  await example('Dropdown');
  await page.evaluate(() => document.body.append(document.createElement('input')));
  const [toggle, links] = [page.getByRole('button'), page.getByRole('link')];
  await expect(toggle).toHaveAttribute('aria-expanded', 'false');

  await press(page, 'Tab', 'Enter', 'Tab');
  await expect(links.first()).toBeFocused();
  await expect(toggle).toHaveAttribute('aria-expanded', 'true');
  await expectAccessiblePiece(page);

  await press(page, 'Escape');
  await expect(links).toHaveCount(0);
  await expect(toggle).toBeFocused();

  await press(page, 'Space', 'Tab', 'Tab', 'Tab');
  await expect(links.last()).toBeFocused();
  await press(page, 'Tab');
  await expect(links).toHaveCount(0);

  await toggle.click();
  await expect(links).toHaveCount(3);
  await page.mouse.click(600, 400);
  await expect(links).toHaveCount(0);
});

test('tabs', async ({ page, example }) => {
  await example('Tabs');
  const steps = [
    ['Tab', 'Details'],
    ['ArrowRight', 'Delivery'],
    ['End', 'Returns'],
    ['ArrowRight', 'Details'],
    ['ArrowLeft', 'Returns'],
    ['Home', 'Details'],
  ];
  for (const [key, name] of steps) {
    await press(page, key);
    await expect(page.getByRole('tab', { name, selected: true })).toBeFocused();
    await expect(page.getByRole('tabpanel')).toHaveAccessibleName(name);
  }
  await press(page, 'Tab');
  await expect(page.getByRole('tabpanel')).toBeFocused();
  await expectAccessiblePiece(page);
});

test('dialog', async ({ page, example }) => {
  await example('Dialog');
  await press(page, 'Tab', 'Enter');
  await expect(page.getByRole('button', { name: 'Keep it' })).toBeFocused();
  await expectAccessiblePiece(page);

  await press(page, 'Escape');
  await expect(page.getByRole('button', { name: 'Delete the draft' })).toBeFocused();
  await expect(page.getByRole('status')).toBeEmpty();

  await press(page, 'Enter', 'Tab', 'Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('status')).toHaveText('The draft is deleted.');
});

test('validated form', async ({ page, example }) => {
  await example('Validated form');
  const [name, email] = [page.getByLabel('Name'), page.getByLabel('Email')];
  await press(page, 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(name).toBeFocused();
  await expect(name).toHaveAccessibleDescription(/\w/);
  await expect(email).toHaveAttribute('aria-invalid', 'true');
  await expectAccessiblePiece(page);

  await press(page, 'A', 'Tab', 'a', 'Shift+Tab', 'Enter');
  await expect(name).toHaveAttribute('aria-invalid', 'false');
  await expect(email).toBeFocused();
  await expect(email).toHaveAccessibleDescription(/@/);
  await expect(page.getByRole('status')).toBeEmpty();

  await press(page, 'End', '@', 'b', 'Enter');
  await expect(page.getByRole('status')).toHaveText('Thank you.');
});

test('live search', async ({ page, example }) => {
  await example('Live search');
  await press(page, 'Tab', 'a', 'P');
  await expect(page.getByRole('listitem')).toHaveText(['Apple', 'Apricot', 'Grape']);
  await expect(page.getByRole('status')).toHaveText('3 found');
  await expectAccessiblePiece(page);
  await press(page, 'x');
  await expect(page.getByRole('status')).toHaveText('Nothing found');
  await press(page, 'Escape');
  await expect(page.getByRole('listitem')).toHaveCount(6);
});

test('dark mode', async ({ page, example, idle }) => {
  const [light, dark] = ['rgb(255, 255, 255)', 'rgb(21, 24, 27)'];
  const body = page.locator('body');
  await page.emulateMedia({ colorScheme: 'dark' });
  await example('Dark mode');
  await expect(body).toHaveCSS('background-color', dark);

  await press(page, 'Tab', 'ArrowRight');
  await expect(body).toHaveCSS('background-color', light);

  await page.emulateMedia({ colorScheme: 'light' });
  await press(page, 'ArrowRight');
  await idle();
  await page.reload();
  await expect(page.getByLabel('Dark')).toBeChecked();
  await expect(body).toHaveCSS('background-color', dark);
  await expectAccessiblePiece(page);
});
