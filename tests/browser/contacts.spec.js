import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from '../../scripts/shell.js';
import { expectAccessible } from './support/axe.js';
import { test as base, expect } from './support/index.js';

/** Each test has the example's real server to itself, and starts on its page. */
const test = base.extend({
  app: [
    async ({ page }, use) => {
      const options = { cwd: root, env: { ...process.env, PORT: '0' } };
      const child = spawn(process.execPath, ['site/examples/contacts/server.js'], options);
      const [url] = /http\S+/.exec(await once(child.stdout, 'data'));
      await page.goto(url);
      await use({ url, stop: () => child.kill() && once(child, 'exit') });
      child.kill();
    },
    { auto: true },
  ],
});

test.beforeAll(() => {
  const [views, script] = ['views.js', 'attune.js'].map((name) => `site/examples/contacts/${name}`);
  execFileSync(process.execPath, ['lib/cli.js', 'fit', views, '--out', script], { cwd: root });
});

const names = (page) => page.getByRole('rowheader');

test('keeps the selection while htmx replaces the rows, and deletes it', async ({ page }) => {
  const remove = page.getByRole('button', { name: /^Delete/ });
  await expect(remove).toBeDisabled();
  await page.getByLabel('Select Box office').check();
  await page.getByLabel('Search').fill('piano');
  await expect(names(page)).toHaveText(['Piano tuner']);
  await page.getByLabel('Select Piano tuner').check();
  await page.getByLabel('Search').clear();
  await expect(page.locator('.selected th')).toHaveText(['Box office', 'Piano tuner']);
  await expect(page.getByLabel('Select Box office')).toBeChecked();
  await expectAccessible(page);

  await remove.click();
  await expect(names(page)).toHaveText(['Music library', 'Rehearsal rooms']);
  await expect(page.getByRole('status')).toHaveText('2 deleted.');
  await expect(remove).toHaveText('Delete 0 selected');
});

test('adds a contact once the server accepts it, and shows its name as text', async ({ page }) => {
  const name = `<b at-text="1">'Hall'</b>`;
  const form = page.getByRole('form', { name: 'New contact' });
  await form.getByLabel('Name').fill(name);
  await form.getByLabel('Email').fill('piano@example.com');
  await page.keyboard.press('Enter');
  await expect(form.getByRole('alert')).toHaveText('Piano tuner already has that address.');
  await expect(form.locator('small')).toHaveText(`${40 - name.length} letters left`);
  await expect(page.locator('.htmx-settling, .htmx-added')).toHaveCount(0);

  await form.getByLabel('Email').fill('hall@example.com');
  await page.keyboard.press('Enter');
  await expect(names(page).first()).toHaveText(name);
  await expect(page.getByRole('status')).toHaveText('Contact added.');
  await expect(form.getByLabel('Name')).toHaveValue('');
});

test('edits in place, and cancels on Escape', async ({ page }) => {
  const field = page.getByRole('form', { name: 'Edit the contact' }).getByLabel('Name');
  async function rename(name, key) {
    await page.getByLabel('Edit Box office').click();
    await expect(field).toBeFocused();
    await expect(page.locator('.htmx-settling, .htmx-added')).toHaveCount(0);
    await field.fill(name);
    await page.keyboard.press(key);
    await expect(field).toBeHidden();
    await expect(page.locator('.htmx-settling, .htmx-added')).toHaveCount(0);
  }
  await rename('Dropped', 'Escape');
  await rename('Booking desk', 'Enter');
  await page.reload();
  await expect(names(page).first()).toHaveText('Booking desk');
});

test('refuses bad requests, and says when the server is gone', async ({ page, app }) => {
  const statusOf = async (path, init) => (await fetch(app.url + path, init)).status;
  expect(await statusOf('contacts/99')).toBe(404);
  expect(await statusOf('server.js')).toBe(404);
  expect(await statusOf('contacts', { method: 'POST', body: 'name=A' })).toBe(422);

  await app.stop();
  await page.getByLabel('Edit Box office').click();
  await expect(page.getByRole('status')).toHaveText('The server cannot be reached.');
});

const editorOf = (page) => page.getByRole('form', { name: 'Edit the contact' });

async function add(page, name, email) {
  const form = page.getByRole('form', { name: 'New contact' });
  await form.getByLabel('Name').fill(name);
  await form.getByLabel('Email').fill(email);
  await page.keyboard.press('Enter');
  return form;
}

test('an edit outlasts an addition, a deletion and a search', async ({ page }) => {
  await page.getByLabel('Edit Box office').dblclick();
  await editorOf(page).getByLabel('Name').fill('Desk');
  await add(page, 'Hall', 'hall@example.com');
  await page.getByLabel('Select Hall').check();
  await page.getByRole('button', { name: /^Delete/ }).dblclick();
  await expect(page.getByRole('status')).toHaveText('1 deleted.');
  await page.getByLabel('Search').fill('piano');
  await editorOf(page).getByLabel('Name').press('End');
  await expect(names(page)).toHaveText(['Box office', 'Piano tuner']);
  await page.keyboard.type('s');
  await page.getByLabel('Search').clear();
  await expect(names(page)).toHaveCount(4);
  await editorOf(page).getByLabel('Name').press('Enter');
  await expect(page.getByLabel('Edit Desks')).toBeFocused();
});

test('what is typed during a save stays', async ({ page }) => {
  const held = [];
  await page.route(/contacts(\/1)?$/, (route) => held.push(route));
  const release = async () => {
    await expect.poll(() => held.length).toBe(1);
    await held.pop().continue();
  };
  const form = await add(page, 'Hall', 'hall@example.com');
  await form.getByLabel('Name').fill('Next');
  await release();
  await expect(form.getByLabel('Email')).toHaveValue('');
  await expect(form.getByLabel('Name')).toHaveValue('Next');

  await page.getByLabel('Edit Box office').click();
  await editorOf(page).getByLabel('Name').fill('Desk');
  await page.keyboard.type('\ns');
  await release();
  await expect(names(page).first()).toHaveText('Desk');
  await expect(editorOf(page).getByLabel('Name')).toHaveValue('Desks');
});

test('the status is true and in sight, also on a phone', async ({ page, app }) => {
  await page.setViewportSize({ width: 360, height: 600 });
  const status = page.getByRole('status');
  for (let n = 0; n < 30; n++) {
    await fetch(`${app.url}contacts`, {
      method: 'POST',
      body: `name=${'W'.repeat(40)}&email=${n}@a`,
    });
  }
  await add(page, 'Hall', 'hall@example.com');
  await expect(status).toHaveText('Contact added.');
  const form = await add(page, 'Hall', 'hall@example.com');
  await expect(form.getByRole('alert')).toHaveText(/already has/);
  await expect(status).toBeEmpty();

  await page.getByLabel('Edit Box office').click();
  await page.route('**/contacts/1', (route) => route.abort(), { times: 1 });
  await expect(editorOf(page).getByLabel('Name')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(editorOf(page).getByRole('alert')).toHaveText('This is not saved.');
  await page.keyboard.press('Enter');
  await expect(status).toHaveText('Saved.');
  await expect(status).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('deletes only what is in sight', async ({ page }) => {
  await page.getByLabel('Select Box office').check();
  await page.getByLabel('Search').fill('piano');
  await expect(names(page)).toHaveText(['Piano tuner']);
  await page.getByLabel('Select Piano tuner').check();
  await page.getByRole('button', { name: 'Delete 1 selected' }).click();
  await expect(page.getByRole('status')).toHaveText('1 deleted.');
  await page.getByLabel('Search').clear();
  await expect(names(page)).toHaveText(['Box office', 'Music library', 'Rehearsal rooms']);
});
