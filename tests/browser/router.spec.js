import { expect, test } from './support/index.js';
import { HTMX_2, HTMX_4, HTMX_4_CACHE, TURBO } from './support/libraries.js';

const LIST = `<main at-state="{ page: 1, q: '' }" at-query="page; q: replace">
  <h1 at-text="'List ' + page"></h1><input at-model="q">
  <button at-on="click: page++">next</button><a id="five" href="?page=5">five</a></main>`;

const addressOf = (page) => page.evaluate(() => location.href.slice(location.origin.length));
const isAt = (page, address) => expect.poll(() => addressOf(page)).toBe(address);
const loadsOf = (server, path) => server.requests.filter((request) => request.path === path).length;

test('Back, Forward and a reload, under the strict CSP', async ({ open, page, server }) => {
  await open(LIST, { path: '/?utm=a%20b&page=abc#top', csp: true });
  await expect(page.locator('h1')).toHaveText('List 1');
  await page.click('button');
  await isAt(page, '/?utm=a%20b&page=2#top');
  await page.fill('input', 'a&b+c 100% 🍵');
  await page.click('#five');
  await isAt(page, '/?utm=a%20b&page=5#top');
  await expect(page.locator('#five')).toHaveAttribute('aria-current', 'page');
  await expect(page.locator('input')).toHaveValue('');
  await page.goBack();
  await expect(page.locator('input')).toHaveValue('a&b+c 100% 🍵');
  await expect(page.locator('#five')).not.toHaveAttribute('aria-current');
  expect(loadsOf(server, '/')).toBe(1);
  await page.reload();
  await expect(page.locator('input')).toHaveValue('a&b+c 100% 🍵');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('List 1');
  await page.goForward();
  await expect(page.locator('h1')).toHaveText('List 2');
});

test('typing ends in the URL, with no new entry and no lost key', async ({ open, page }) => {
  await open(LIST);
  const length = await page.evaluate(() => history.length);
  const text = 'abcdefghij'.repeat(12);
  await page.locator('input').pressSequentially(text);
  await isAt(page, `/?q=${text}`);
  await expect(page.locator('input')).toHaveValue(text);
  expect(await page.evaluate(() => history.length)).toBe(length);
});

test('the URL beats storage, which beats the default that stays out of the URL', async ({
  open,
  page,
}) => {
  const body = LIST.replace('at-query', 'at-persist="page" at-query');
  await open(body, { path: '/?page=3' });
  await open(body);
  await expect(page.locator('h1')).toHaveText('List 3');
  await isAt(page, '/?page=3');
  await open(body, { path: '/?page=0' });
  await expect(page.locator('h1')).toHaveText('List 0');
  await page.click('button');
  await isAt(page, '/');
  await open(body, { path: '/?page=4' });
  await open(body, { path: '/?page=1' });
  await expect(page.locator('h1')).toHaveText('List 1');
});

test('other clicks are left to the browser', async ({ open, page }) => {
  await open(`${LIST}<a id="blank" href="?page=5" target="_blank"></a><a id="hash" href="#x"></a>
    <a id="save" href="?page=5" download></a><a id="foreign" href="?page=5&other=1"></a>
    <a id="jump" href="/#x"></a><a id="path" href="/else?page=5"></a><a id="origin" href="//localhost:1/?page=5"></a>`);
  const taken = await page.evaluate(() => {
    const found = [];
    let label;
    addEventListener('click', (event) => {
      if (event.defaultPrevented) found.push(label);
      event.preventDefault();
    });
    const press = (link, init) => {
      label = `${link.id} ${Object.keys(init)}`.trim();
      link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
    };
    for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button'])
      press(five, { [key]: 1 });
    for (const link of [...document.links].reverse()) press(link, {});
    return found;
  });
  expect(taken).toEqual(['five']);
});

test('another router keeps its state and its Back', async ({ open, page, server }) => {
  await open(LIST);
  await page.evaluate(() => {
    history.replaceState({ view: 'first' }, '');
    window.views = [];
    addEventListener('popstate', ({ state }) => views.push(state?.view ?? '-'));
  });
  await page.click('#five');
  await page.evaluate(() => history.pushState({ view: 'theirs' }, '', '/theirs'));
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('List 5');
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('List 1');
  await page.evaluate(() => history.go(2));
  await expect.poll(() => page.evaluate(() => views)).toEqual(['-', 'first', 'theirs']);
  expect(loadsOf(server, '/') + loadsOf(server, '/theirs')).toBe(1);
});

for (const [name, head] of Object.entries({ HTMX_2, HTMX_4, HTMX_4_CACHE, TURBO })) {
  test.describe(`beside ${name}`, () => {
    const TRAIL = ['List 1', 'List 2', 'List 5', 'Other 1', 'Other 2'];

    /** Moves through the history, and waits until that entry's content has come to rest. */
    async function travel(page, from, to) {
      await page.evaluate((delta) => void setTimeout(() => history.go(delta)), to - from);
      await expect(page.locator('h1')).toHaveText(TRAIL[to]);
      await page.waitForLoadState('networkidle');
      await expect(page.locator('html[aria-busy], .htmx-request')).toHaveCount(0);
      await expect(page.locator('h1')).toHaveText(TRAIL[to]);
    }

    test.beforeEach(async ({ open, page }) => {
      open.serve('/other', LIST.replace('List', 'Other'), { head });
      await open(`${LIST}<a id="away" href="/other" hx-boost="true">away</a>`, { head });
      for (const [at, [target, address]] of [
        ['button', '/?page=2'],
        ['#five', '/?page=5'],
        ['#away', '/other'],
        ['button', '/other?page=2'],
      ].entries()) {
        await page.click(target);
        await isAt(page, address);
        await expect(page.locator('h1')).toHaveText(TRAIL[at + 1]);
      }
      await page.evaluate(() => (window.isFirstLoad = true));
    });

    test('each step Back and Forward shows its content, with no reload', async ({ page }) => {
      const stops = [4, 3, 2, 1, 0, 1, 2, 3, 4, 3, 2];
      for (let at = 1; at < stops.length; at++) await travel(page, stops[at - 1], stops[at]);
      expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
    });

    test('so does a jump over several entries', async ({ page }) => {
      const stops = [4, 1, 4, 0, 3];
      for (let at = 1; at < stops.length; at++) await travel(page, stops[at - 1], stops[at]);
    });

    test('so does Back after a reload', async ({ page }) => {
      await page.reload();
      for (const to of [3, 2, 1, 0]) await travel(page, to + 1, to);
    });
  });
}

test.describe('navigation', () => {
  const NAV = `<nav><a href="index.html">Home</a> <a href="about.html">About</a>
    <a href="docs/long.html#end">End</a> <a href="/outside.html">Outside</a>
    <a href="menu.pdf">Menu</a></nav>`;
  const SHELLS = {
    'at-query': `${NAV}<main at-state="{ page: 'home.html', n: 0 }" at-query="page: navigate; n"
      at-bind="at-include: page + ';main'"></main>`,
    useAsNavigation: `${NAV}<main at-bind="at-include: page + ';main'"></main>
      <script src="app.js" defer></script>`,
  };
  const pageOf = (title, body = '') =>
    `<!doctype html><title>${title}</title><main><h1>${title}</h1>${body}</main>`;
  const GAP = '<div style="height: 3000px"></div>';
  const scrollOf = (page) => page.evaluate(() => Math.round(scrollY));

  for (const [name, shell] of Object.entries(SHELLS)) {
    test(`by ${name}: title, scroll, focus and the current link follow`, async ({
      open,
      page,
      server,
    }) => {
      server.route('/app/home.html', pageOf('Home'));
      server.route(
        '/app/about.html',
        pageOf('About', `${GAP}<a href="docs/long.html?n=2">Long</a>`),
      );
      server.route('/app/docs/long.html', pageOf('Long', `${GAP}<p id="end">end</p>`));
      server.route('/outside.html', pageOf('Outside'));
      server.route(
        '/app/app.js',
        `Attune.provide(new Attune.DefineQRouter({
          queries: { page: { value: 'home.html' }, n: { value: 0 } }, useAsNavigation: 'page' }).routes);`,
      );
      await open(shell, { path: '/app/' });
      await expect(page).toHaveTitle('Home');
      await expect(page.locator('[aria-current]')).toHaveText(['Home']);
      await expect(page.locator('body')).toBeFocused();

      await page.click('text=About');
      await isAt(page, '/app/?page=about.html');
      await expect(page).toHaveTitle('About');
      await expect(page.locator('h1')).toBeFocused();
      await expect(page.locator('[aria-current]')).toHaveText(['About']);

      await page.locator('text=Long').scrollIntoViewIfNeeded();
      const left = await scrollOf(page);
      await page.click('text=Long');
      await isAt(page, '/app/?page=docs%2Flong.html&n=2');
      await expect(page).toHaveTitle('Long');
      expect([left > 2000, await scrollOf(page)]).toEqual([true, 0]);
      await page.goBack();
      await expect(page).toHaveTitle('About');
      await expect.poll(() => scrollOf(page)).toBe(left);

      await page.click('text=Home');
      await isAt(page, '/app/');
      await page.click('nav >> text=End');
      await expect(page.locator('#end')).toBeInViewport();
      await expect(page.locator('#end')).toBeFocused();
      await page.goBack();
      await expect(page).toHaveTitle('Home');
      await page.goForward();
      await expect(page.locator('#end')).toBeInViewport();
      expect(loadsOf(server, '/app/')).toBe(1);

      await page.click('text=Outside');
      await isAt(page, '/outside.html');
    });
  }
});
