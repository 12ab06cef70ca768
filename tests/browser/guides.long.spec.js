// What the guides say of cases that have no example of their own.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/shell.js';
import { expect, test } from './support/index.js';

test('a $fetch in an included part starts from the open page', async ({ open, page, server }) => {
  server.route('/parts/top.html', `<p at-derived="of: $fetch('of.json')" at-text="of.name"></p>`);
  server.route('/parts/of.json', '{ "name": "The part" }');
  server.route('/of.json', '{ "name": "The page" }');
  await open('<header at-include="/parts/top.html"></header>');
  await expect(page.locator('p')).toHaveText('The page');
});

test('a page gives a part its way to the top of the site', async ({ open, page, server }) => {
  server.route('/top.html', `<p at-derived="of: $fetch(top + 'of.json')" at-text="of.name"></p>`);
  server.route('/shop/of.json', '{ "name": "The shop" }');
  await open(`<div at-state="{ top: 'shop/' }"><header at-include="/top.html"></header></div>`);
  await expect(page.locator('p')).toHaveText('The shop');
});

for (const [settled, violations] of [
  [['class', 'style'], 1],
  [['class'], 0],
]) {
  test(`at-show outlasts a swap under a strict policy, when htmx settles ${settled}`, async ({
    open,
    page,
    server,
    errors,
  }) => {
    server.route('/next.html', '<p id="note" at-show="on">New</p>');
    const config = JSON.stringify({ includeIndicatorStyles: false, attributesToSettle: settled });
    await open(
      `<div at-state="{ on: false, swaps: 0 }" at-on="htmx:afterSettle: swaps++">
        <button hx-get="/next.html" hx-target="main">Swap</button> <output at-text="swaps"></output>
        <input type="checkbox" at-model="on"> <main><p id="note" at-show="on">Old</p></main>
      </div>`,
      {
        csp: "default-src 'self'",
        head: `<meta name="htmx-config" content='${config}'>
          <script src="/node_modules/htmx.org/dist/htmx.min.js" defer></script>`,
      },
    );
    await page.getByRole('button').click();
    await expect(page.locator('output')).toHaveText('1');
    await expect(page.locator('#note')).toBeHidden();
    await page.getByRole('checkbox').check();
    await expect(page.getByText('New')).toBeVisible();
    expect(await errors.takeViolations(violations)).toHaveLength(violations);
  });
}

test('the page that attune init writes refuses a blank task', async ({ page }, testInfo) => {
  const site = testInfo.outputPath('site');
  execFileSync(process.execPath, [join(root, 'lib/cli.js'), 'init', site]);
  await page.goto(pathToFileURL(join(site, 'index.html')).href);
  for (const text of ['   ', 'Pack']) {
    await page.getByLabel('New task').fill(text);
    await page.keyboard.press('Enter');
  }
  await expect(page.getByRole('listitem')).toHaveText(['Edit index.html', 'Pack']);
});
