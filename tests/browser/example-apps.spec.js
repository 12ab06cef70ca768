// The small apps of site/examples, used in a hurry, by keyboard and with a file that fails.
import { expect, test } from './support/index.js';

test.describe('the editable list', () => {
  const rows = (page) => page.locator('li span');

  test.beforeEach(({ page, server }) => page.goto(server.url('/site/examples/editable-list/')));

  async function add(page, name) {
    await page.getByLabel('Item', { exact: true }).fill(name);
    await page.keyboard.press('Enter');
    await expect(rows(page).last()).toHaveText(`1 × ${name}`);
  }

  test('loses one row to a double click, and keeps the focus near', async ({ page }) => {
    await page.getByLabel('Delete Green tea').dblclick();
    await expect(page.getByLabel('Edit Oat cakes')).toBeFocused();
    await expect(rows(page)).toHaveText(['1 × Oat cakes']);
    await page.getByLabel('Delete Oat cakes').dblclick();
    await expect(page.getByLabel('Item', { exact: true })).toBeFocused();
  });

  test('keeps an item of its offline copy when another is added', async ({
    page,
    server,
    idle,
  }) => {
    await expect(rows(page)).toHaveCount(2);
    await add(page, 'Jam');
    await idle();
    server.route('/site/examples/editable-list/items.json', '', { status: 500 });
    await page.reload();
    await expect(rows(page)).toHaveCount(3);
    await add(page, 'Honey');
    await expect(rows(page)).toHaveText([/Green tea/, /Oat cakes/, /Jam/, /Honey/]);
  });
});

test('Enter on a star sends the form', async ({ page, server }) => {
  await page.goto(server.url('/site/examples/components/'));
  await page.getByLabel('3 of 5').check();
  await page.keyboard.press('Enter');
  await expect(page.locator('#sent')).toHaveText('stars=3');
});

test('a todo is edited by keyboard, and a double click deletes one', async ({ page, server }) => {
  server.route(
    '/site/examples/todomvc/todomvc-app.css',
    '@import "/node_modules/todomvc-app-css/index.css";',
  );
  await page.goto(server.url('/site/examples/todomvc/'));
  const titles = page.locator('.view label');
  await expect(page.getByLabel('New todo')).toBeFocused();
  await page.keyboard.type('one\ntwo\nthree\n');
  await page.getByLabel('two', { exact: true }).press('Enter');
  await page.getByLabel('Edit the todo').fill('2');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('2', { exact: true })).toBeFocused();
  await page.keyboard.press('Enter');
  await page.getByLabel('Edit the todo').fill('dropped');
  await page.keyboard.press('Escape');
  await expect(page.getByLabel('2', { exact: true })).toBeFocused();

  await titles.first().hover();
  await page.getByLabel('Delete one').dblclick();
  await expect(titles).toHaveText(['2', 'three']);
  await expect(page.getByLabel('2', { exact: true })).toBeFocused();
  await titles.last().hover();
  await page.getByLabel('Delete three').dblclick();
  await expect(page.getByLabel('2', { exact: true })).toBeFocused();
  await page.getByLabel('Delete 2').dblclick();
  await expect(page.getByLabel('New todo')).toBeFocused();
});

test("the manual's pretend server takes an upload that is watched", async ({
  open,
  page,
  server,
}) => {
  await open(`<form action="/photos" method="post" enctype="multipart/form-data" at-submit>
    <input type="file" name="photo"><button at-text="[$form.progress, $form.result?.ok]"></button></form>`);
  await page.evaluate(async () => {
    const { pretendServer } = await import('/site/src/frame/server.js');
    pretendServer({ names: [], tell: (_, text) => (document.title = text) });
  });
  await page.setInputFiles('input', {
    name: 'a.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('a'),
  });
  await page.click('button');
  await expect(page.locator('button')).toHaveText('1,true');
  await expect(page).toHaveTitle('A pretend server got POST photos photo=a.txt');
  expect(server.requests.map(({ path }) => path)).not.toContain('/photos');
});
