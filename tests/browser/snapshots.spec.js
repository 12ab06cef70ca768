import { expect, test } from './support/index.js';
import { HTMX_2, HTMX_4, HTMX_4_CACHE, TURBO } from './support/libraries.js';
import { PART, REGIONS, SHOWN, STORE, shownOn } from './support/regions-page.js';

const LIBRARIES = {
  'htmx 2': HTMX_2,
  'htmx 4': HTMX_4,
  'htmx 4 with its history cache': HTMX_4_CACHE,
  Turbo: TURBO,
};

for (const [name, library] of Object.entries(LIBRARIES)) {
  test.describe(`Back with ${name}`, () => {
    const head = library + STORE;
    const shows = (page, text) => expect.poll(() => shownOn(page)).toBe(text);

    async function leaveAndReturn(page, meanwhile = () => {}) {
      await page.click('#away');
      await expect(page.locator('h1')).toHaveText('Other');
      await page.evaluate(meanwhile);
      await page.goBack();
      await expect(page.locator('h1')).toHaveCount(0);
    }

    test.beforeEach(async ({ open, server }) => {
      server.route('/part.html', PART);
      open.serve('/other', '<h1>Other</h1>', { head });
      await open(`<a id="away" href="/other" hx-boost="true">away</a>${REGIONS}`, { head });
    });

    test('shows one working copy of everything, twice over', async ({ page }) => {
      for (let trip = 0; trip < 2; trip++) {
        await leaveAndReturn(page);
        await shows(page, SHOWN);
        await page.getByText('b3:0').click();
        await page.getByText('on0').click();
        await shows(page, SHOWN.replace('b3:0', 'b3:1').replace('on0', 'on1'));
      }
    });

    test('fills lists that were empty and branches that were off', async ({ page }) => {
      await page.evaluate(() => Object.assign(store, { groups: [], on: false, kind: 'cold' }));
      await shows(page, '( ) off cold far cold');
      await leaveAndReturn(page, () =>
        Object.assign(store, { groups: [{ name: 'z', xs: [5] }], on: true, kind: 'warm' }),
      );
      await shows(page, 'z5:0 ( z ) on0 in0 part z z far warm');
      await expect(page.locator('#own')).toHaveClass('btn warm');
      await expect(page.locator('#shown')).toHaveCSS('display', 'flex');
      await expect(page.locator('#field')).toHaveValue('warm');
    });

    test('works after a reload in between', async ({ page }) => {
      await page.click('#away');
      await expect(page.locator('h1')).toHaveText('Other');
      await page.reload();
      await page.goBack();
      await shows(page, SHOWN);
    });
  });
}

for (const name of ['htmx 2', 'htmx 4 with its history cache', 'Turbo']) {
  test(`Back with ${name} adopts the rows and branches of its snapshot`, async ({ open, page }) => {
    const head = LIBRARIES[name] + STORE;
    open.serve('/other', '<h1>Other</h1>', { head });
    await open(
      `<a id="away" href="/other" hx-boost="true">away</a><div at-if="on"><ul at-for="g in groups" at-key="g.name">
        <li><details><summary at-text="g.name"></summary></details></li></ul></div>`,
      { head },
    );
    await page.click('li:last-child summary');
    await page.click('#away');
    await expect(page.locator('h1')).toHaveText('Other');
    await page.evaluate(() => store.groups.unshift({ name: 'new' }));
    await page.goBack();
    await expect(page.locator('summary')).toHaveText(['new', 'a', 'b']);
    await expect(page.locator('[open]')).toHaveText(['b']);
  });
}

test('a snapshot that has no labels on its blocks comes back to life', async ({ open, page }) => {
  await open(
    `<ul at-for="g in groups"><!--attune:%3Cli%3E%3Cb at-text="g.name"%3E%3C/b%3E%3C/li%3E--><li data-attune-made=""><b at-text="g.name">old</b></li><!--/attune--></ul>
    <!--attune:%3Cb at-if="on"%3Eon%3C/b%3E--><!--/attune-->`,
    { head: STORE },
  );
  expect(await shownOn(page)).toBe('a b on');
});

test('a script that comes again in a swapped body attaches once', async ({
  open,
  page,
  server,
}) => {
  const body = `<script src="/lib/attune.min.js"></script>
    <a href="/again" hx-boost="true">again</a><button at-state="{ n: 0 }" at-on="click: n++" at-text="n"></button>`;
  open.serve('/again', `${body}<script src="/last.js"></script>`, { head: HTMX_2 });
  server.route('/last.js', "document.title = 'swapped'");
  await open(body, { head: HTMX_2 });
  await page.click('a');
  await expect(page).toHaveTitle('swapped');
  await page.click('button');
  await expect(page.locator('button')).toHaveText('1');
});

test('a saved copy of the rendered page comes back to life, under the strict CSP', async ({
  open,
  page,
  server,
}) => {
  server.route('/part.html', PART);
  server.route('/store.js', STORE.replace(/<\/?script>/g, ''));
  const options = { head: '<script src="/store.js"></script>', csp: true };
  await open(REGIONS.replace(' style="display: flex"', ''), options);
  const saved = await page.evaluate(() => document.body.innerHTML.replace(/ style="[^"]*"/g, ''));
  await open(saved, { ...options, path: '/saved' });
  expect(await shownOn(page)).toBe(SHOWN);
});
