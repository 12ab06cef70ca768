// The router, includes, storage, shortcuts and a worker, together in one small app.
import { expect, test } from './support/index.js';

const SHELL = `<div at-state="{ page: 'teas', q: '', cart: [] }" at-query="page: navigate; q: replace" at-persist="cart">
  <header at-include="layout.html;header"></header>
  <main at-bind="at-include: page + ';main'"></main>
</div><script src="app.js" defer></script>`;

const FILES = {
  'layout.html': `<header at-part="header"><a href="?page=teas">Teas</a>
    <a href="?page=cart" at-shortcut="g c">Cart (<span at-text="cart.length"></span>)</a></header>`,
  'teas.html': `<title>Teas</title><main><section at-derived="found: search(q)">
    <input at-model="q" at-shortcut="/">
    <ul at-for="tea in found"><li><button at-on="click: cart.push(tea)" at-text="tea.name"></button></li></ul>
    </section></main>`,
  'cart.html': `<title>Cart</title><main><ul at-for="tea in cart"><li at-text="tea.name"></li></ul></main>`,
  'app.js': `const searcher = new Attune.WorkerMainThread({ workerPath: 'search.js' });
    Attune.provide({ search: (word) => searcher.request(word) });`,
  'search.js': `importScripts('/lib/attune.worker.min.js');
    const TEAS = [{ name: 'Assam' }, { name: 'Genmaicha' }, { name: 'Sencha' }];
    new Attune.WorkerThread({ onMessage: ({ event }) => TEAS.filter(({ name }) => name.includes(event.data)) });`,
};

test.beforeEach(async ({ open, page, server }) => {
  for (const [name, text] of Object.entries(FILES)) server.route(`/${name}`, text);
  await open(SHELL);
  await expect(page.locator('li')).toHaveCount(3);
});

test('a search runs in the worker, and can be shared by its URL', async ({ page, server }) => {
  await page.keyboard.press('/');
  await page.keyboard.type('cha');
  await expect(page).toHaveURL(server.url('/?q=cha'));
  await page.reload();
  await expect(page.locator('li')).toHaveText(['Genmaicha', 'Sencha']);
});

test("a worker's items survive a reload, and Back leaves the page of a shortcut", async ({
  page,
}) => {
  for (const name of ['Assam', 'Sencha', 'Assam']) await page.getByRole('button', { name }).click();
  await page.keyboard.type('gc');
  await expect(page).toHaveTitle('Cart');
  await page.reload();
  await expect(page.locator('li')).toHaveText(['Assam', 'Sencha', 'Assam']);
  await expect(page.locator('[aria-current]')).toHaveText('Cart (3)');
  await page.goBack();
  await expect(page).toHaveTitle('Teas');
});
