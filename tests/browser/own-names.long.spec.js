// A page that had its own directive or `$name` before Attune did keeps it, however it is published.
import { readFileSync } from 'node:fs';
import { serveBuilt } from './support/built-site.js';
import { expect, test } from './support/index.js';

const SITE = {
  'index.html': `<!doctype html><html lang="en"><title>Own</title>
    <script src="own.js"></script><script src="attune.min.js" defer></script>
    <body at-page-for="all who like tea">
    <p at-text="$slug('Green Tea')">sample</p><p at-trap="for mice; not (this"></p>
    <button at-state="{ cart: { a: 1, b: 2 } }" at-on="click: { delete cart.a }"
      at-text="Object.keys(cart).join()"></button>`,
  'attune.min.js': readFileSync('lib/attune.min.js'),
  'own.js': `document.addEventListener('attune:init', () => {
    Attune.builtin('$slug', () => (text) => text.toUpperCase());
    Attune.directive('trap', ({ element, value }) => void (element.textContent = value));
    Attune.directive('page-for', ({ value }) => void (document.title = value));
  });`,
};

let site;
test.beforeAll(async () => {
  site = await serveBuilt(SITE);
});
test.afterAll(() => site.close());

for (const kind of ['plain', 'built']) {
  test(`they win in the ${kind} page`, async ({ page }) => {
    await page.goto(site[kind]);
    await expect(page.locator('p')).toHaveText(['GREEN TEA', 'for mice; not (this']);
    await expect(page).toHaveTitle('all who like tea');
    await page.click('button');
    await expect(page.locator('button')).toHaveText('b');
  });
}

test('the build finds no mistake, and draws nothing with the built-in ones', async ({
  request,
}) => {
  expect(site.summary.warnings).toEqual([]);
  const html = await (await request.get(site.built)).text();
  expect(html).toContain('>a,b</button>');
  expect(html).not.toContain('green-tea');
});
