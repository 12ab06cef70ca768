// Drives the recipes for forms: by keyboard, with a double click, and with a server that fails.
import { expect, STRICT_CSP } from './support/index.js';
import { expectAccessiblePiece, press, test } from './support/recipes.js';

const posted = (server) =>
  server.requests.filter(({ method }) => method === 'POST').map(({ body }) => body);

test('the contact form refuses a message of spaces', async ({ page, example, server }) => {
  await example('Contact form');
  await press(page, 'Tab', ...'a@b.c', 'Tab', 'Space', 'Space', 'Tab', 'Enter');
  await expect(page.getByLabel('Message')).toBeFocused();
  expect(posted(server)).toEqual([]);
});

test('form validation', async ({ page, example, server }) => {
  await example('Form validation');
  server.route('/signup', {});
  const [name, email] = [page.getByLabel('Name'), page.getByLabel('Email')];
  await press(page, 'Tab', 'Space', 'Tab', 'Tab', 'Enter');
  await expect(name).toBeFocused();
  await expect(name).toHaveAccessibleDescription(/\w/);
  await expect(email).toHaveAttribute('aria-invalid', 'true');
  await expectAccessiblePiece(page);

  await press(page, 'A', 'Tab', 'a', 'Shift+Tab', 'Enter');
  await expect(name).not.toHaveAttribute('aria-invalid');
  await expect(email).toBeFocused();
  await expect(email).toHaveAccessibleDescription(/@/);
  await expect(page.getByRole('status')).toBeEmpty();

  await press(page, 'End', '@', 'b', 'Enter');
  await expect(page.getByRole('status')).toHaveText('Thank you.');
});

test('form in steps', async ({ page, example, server }) => {
  await example('Form in steps');
  const [email, address, status] = [
    page.getByLabel('Email'),
    page.getByLabel('Address'),
    page.getByRole('status'),
  ];
  await press(page, 'Tab', 'Enter');
  await expect(email).toHaveAccessibleDescription(/\w/);
  await expectAccessiblePiece(page);
  await press(page, ...'a@b.c', 'Enter');
  await expect(address).toBeFocused();

  server.route('/order', { email: ['Unknown.'] }, { status: 400 });
  await press(page, 'X', 'Enter');
  await expect(email).toBeFocused();
  await expect(status).toHaveText('Unknown.');

  await press(page, 'End', 'd');
  await page
    .locator('button')
    .evaluateAll((all) =>
      all.map(({ style }) => Object.assign(style, { position: 'fixed', top: '50%', left: 0 })),
    );
  await page.getByText('Next').dblclick();
  await expect(address).toBeVisible();
  server.route('/order', {});
  await page.getByText('Order').dblclick();
  await expect(status).toHaveText('Thank you.');
  await expect(email).toHaveValue('');
  expect(posted(server)).toEqual(['email=a%40b.c&address=X', 'email=a%40b.cd&address=X']);
});

test('upload with a preview', async ({ page, example, server }) => {
  await example('Upload with a preview', undefined, `${STRICT_CSP}; img-src 'self' blob:`);
  const [picture, status] = [page.getByRole('img'), page.getByRole('status')];
  const buffer = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>');
  await page
    .getByLabel('Photo')
    .setInputFiles({ name: 'a.svg', mimeType: 'image/svg+xml', buffer });
  await expect(picture).toHaveJSProperty('naturalWidth', 7);

  server.route('/photos', () => new Promise(() => {}));
  await page.getByText('Upload', { exact: true }).dblclick();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', '1');
  await expectAccessiblePiece(page);
  await press(page, 'Tab', 'Enter');
  await expect(page.getByRole('progressbar')).toBeHidden();

  server.route('/photos', '', { status: 413 });
  await press(page, 'Enter');
  await expect(status).toHaveText('The upload failed.');
  server.route('/photos', '', { status: 204 });
  await press(page, 'Enter');
  await expect(status).toHaveText('It is uploaded.');
  await expect(picture).toHaveCount(0);
  expect(posted(server)).toEqual(Array(3).fill(expect.stringContaining('<svg')));
});

test('autosave', async ({ page, example, server }) => {
  await example('Autosave');
  const status = page.getByRole('status');
  const mayLeave = () =>
    page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  server.route('/notes', '', { status: 500 });
  await press(page, 'Tab', ...'Tea');
  expect(await mayLeave()).toBe(false);
  await expect(status).toHaveText('Not saved.');
  expect(await mayLeave()).toBe(false);
  await expectAccessiblePiece(page);

  server.route('/notes', {});
  await press(page, 's', 'Tab');
  await expect(status).toHaveText('Saved.');
  expect([posted(server).at(-1), await mayLeave()]).toEqual(['notes=Teas', true]);
});

test('card number', async ({ page, example }) => {
  await example('Card number');
  const field = page.getByLabel('Card number');
  await press(page, 'Tab', ...'12x345678');
  await expect(field).toHaveValue('1234 5678');
  await press(page, 'Home', 'ArrowRight', '0', '9');
  await expect(field).toHaveValue('1092 3456 78');
  await press(page, 'ArrowRight', 'Delete', 'Delete');
  await expect(field).toHaveValue('1092 4567 8');
  await press(page, 'Backspace', 'Backspace');
  await expect(field).toHaveValue('1094 5678');
  await field.fill('4242-4242-4242-4242');
  await expect(page.locator(':valid')).toHaveValue('4242 4242 4242 4242');
  await expectAccessiblePiece(page);
});
