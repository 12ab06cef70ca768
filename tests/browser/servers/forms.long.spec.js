// The same visits to a real Django and a real PHP, with the script that `attune fit` makes and with none.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requireProgram } from '../../../scripts/browsers.js';
import { root } from '../../../scripts/shell.js';
import { expect, test } from '../support/index.js';

const HERE = join(root, 'tests/browser/servers');

/** Each gives the command that serves its app on a free port. */
const SERVERS = {
  django(data, script) {
    // Another Python may come first on the PATH. The first line of Django's command names its own.
    const admin = requireProgram(['django-admin'], 'python3-django');
    const python = /^#!(\S*python\S*)/.exec(readFileSync(admin, 'utf8'))?.[1] ?? '/usr/bin/python3';
    return [python, join(HERE, 'django/app.py'), data, script];
  },
  php(data) {
    const php = requireProgram(['php'], 'php-cli');
    return [php, '-d', `session.save_path=${data}`, '-S', '127.0.0.1:0', join(HERE, 'php/app.php')];
  },
};

async function startApp(name) {
  const data = mkdtempSync(join(tmpdir(), 'attune-'));
  const script = join(data, 'attune.js');
  execFileSync(process.execPath, [
    join(root, 'lib/cli.js'),
    'fit',
    join(HERE, name),
    '--out',
    script,
  ]);
  const [command, ...args] = SERVERS[name](data, script);
  const child = spawn(command, args, { env: { ...process.env, ATTUNE_SCRIPT: script } });
  const ended = once(child, 'close');
  let said = '';
  const origin = await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => {
      said += text;
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(said);
      if (address) resolve(address[0]);
    });
    ended.then(() => reject(new Error(`${name} did not start:\n${said}`)), reject);
  });
  async function stop() {
    child.kill();
    await ended;
    rmSync(data, { recursive: true });
  }
  return { origin, stop };
}

async function logIn(page, password = 'secret') {
  await page.getByLabel('Username').fill('visitor');
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button').click();
}

async function save(page, text) {
  await page.getByLabel('Text').fill(text);
  await page.getByRole('button', { name: 'Save' }).click();
}

for (const name of Object.keys(SERVERS)) {
  test.describe(name, () => {
    test.describe.configure({ mode: 'default' });
    let app;

    test.beforeAll(async () => {
      // It may have to be installed first.
      test.setTimeout(600_000);
      app = await startApp(name);
    });
    test.afterAll(() => app?.stop());

    async function openNotes(page) {
      await page.goto(`${app.origin}/notes`);
      await logIn(page);
      await expect(page.getByRole('heading')).toHaveText('Notes');
      await page.waitForLoadState();
    }

    for (const hasScript of [true, false]) {
      test.describe(hasScript ? 'with the script' : 'with no script', () => {
        test.use({ javaScriptEnabled: hasScript });

        async function expectNotes(page, notes) {
          if (hasScript) {
            await expect(page.getByText('Saved.')).toBeVisible();
            await expect(page.getByLabel('Text')).toHaveValue('');
            await page.reload();
          }
          await expect(page.locator('#notes li')).toHaveText(notes);
        }

        test('a wrong password, and then the right one', async ({ page }) => {
          await page.goto(`${app.origin}/notes`);
          await logIn(page, 'wrong');
          await expect(page.getByText('Please enter a correct username')).toBeVisible();
          await logIn(page);
          await expect(page).toHaveURL(`${app.origin}/notes`);
        });

        test('a refusal, and then a success', async ({ page }) => {
          await openNotes(page);
          await save(page, 'coffee');
          await expect(page.getByText('Only tea, please.')).toBeVisible();
          await expect(page.getByLabel('Text')).toHaveValue('coffee');
          await expect(page.getByText('Saved.')).toBeHidden();
          if (hasScript)
            await expect(page.getByLabel('Text')).toHaveAccessibleDescription('Only tea, please.');
          await save(page, 'Assam');
          await expectNotes(page, ['Assam']);
        });

        test('an expired session', async ({ page, context }) => {
          await openNotes(page);
          await context.clearCookies({ name: /^(sessionid|PHPSESSID)$/ });
          await save(page, 'A long note');
          if (!hasScript) return expect(page).toHaveURL(/\/login/);
          const [tab] = await Promise.all([
            context.waitForEvent('page'),
            page.getByText('Log in again').click(),
          ]);
          await expect(page.getByText('Saved.')).toBeHidden();
          await tab.waitForLoadState();
          await logIn(tab);
          await expect(tab.getByRole('heading')).toHaveText('Notes');
          await page.getByRole('button', { name: 'Save' }).click();
          await expectNotes(page, ['A long note']);
        });

        test('an upload, and a download', async ({ page }) => {
          await openNotes(page);
          const file = {
            name: 'grün.bin',
            mimeType: 'image/png',
            buffer: Buffer.alloc(300_000, 200),
          };
          const note = 'Sencha (grün.bin, 300000 bytes)';
          await page.getByLabel('File').setInputFiles(file);
          await save(page, 'Sencha');
          if (hasScript) await expect(page.getByText('Saved.')).toBeVisible();
          if (hasScript) await expect(page.locator('progress')).toHaveAttribute('value', '1');
          else await expectNotes(page, [note]);
          const [download] = await Promise.all([
            page.waitForEvent('download'),
            page.getByText('Export').click(),
          ]);
          expect([
            download.suggestedFilename(),
            readFileSync(await download.path(), 'utf8'),
          ]).toEqual(['notes.txt', note]);
        });
      });
    }

    if (name !== 'django') return;

    test('signing up ends at the login page', async ({ page }) => {
      await page.goto(`${app.origin}/signup`);
      await page.getByLabel('Password:').fill('secret');
      await page.getByLabel('confirmation').fill('secret');
      await page.getByLabel('Username').fill('visitor');
      await page.keyboard.press('Enter');
      await expect(page.getByLabel('Username')).toHaveAccessibleDescription(/already exists/);
      await page.getByLabel('Username').fill('newcomer');
      await page.keyboard.press('Enter');
      await expect(page).toHaveURL(`${app.origin}/login`);
    });

    test('JSON passes the CSRF check, and data reaches the page', async ({ page }) => {
      await openNotes(page);
      for (const [text, said] of [
        ['coffee', 'Only tea, please.'],
        ['Assam', 'Kept.'],
      ]) {
        await page.getByLabel('Quick note').fill(text);
        await page.keyboard.press('Enter');
        await expect(page.locator('output')).toHaveText(said);
      }
      await page.reload();
      await expect(page.getByText('From the server')).toHaveText('From the server: 1');
    });
  });
}
