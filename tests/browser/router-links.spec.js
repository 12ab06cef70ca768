// Links that are not the router's own behave as they do with no Attune.
import { expect, test } from './support/index.js';
import { HTMX_2, HTMX_4, TURBO } from './support/libraries.js';

const SEARCH = `<p at-state="{ q: '' }" at-query="q" at-text="q"></p>`;
const loadsOf = (server, path) => server.requests.filter((request) => request.path === path).length;

for (const [name, path, loads] of [
  ['loads it, if that drops a parameter of the server', '/shop?sort=up', 2],
  ['loads it, if that drops a parameter of the server and one of ours', '/shop?sort=up&q=a', 2],
  ['reloads it, if there is nothing to reset', '/shop', 2],
  ['loads nothing, if it only resets ours', '/shop?q=a', 1],
]) {
  test(`a link to the page's bare path ${name}`, async ({ open, page, server }) => {
    await open(`${SEARCH}<a href="/shop">All</a>`, { path });
    await page.click('a');
    await expect(page).toHaveURL(server.url('/shop'));
    await expect(page.locator('p')).toHaveText('');
    await expect.poll(() => loadsOf(server, '/shop')).toBe(loads);
  });
}

for (const path of ['/inbox', '/inbox?q=a']) {
  test(`at ${path}, a link in a turbo-frame loads the frame`, async ({ open, page }) => {
    const inbox = (text) => `${SEARCH}<turbo-frame id="mail"><b>${text}</b>
      <a href="/inbox" data-turbo-prefetch="false">Refresh</a></turbo-frame>`;
    await open(inbox('old'), { path, head: TURBO });
    open.serve('/inbox', inbox('new'), { head: TURBO });
    await page.click('a');
    await expect(page.locator('b')).toHaveText('new');
    expect(page.url().endsWith(path)).toBe(true);
  });
}

/** The ids of the links whose clicks the router takes. */
function takenLinks(page) {
  return page.evaluate(() => {
    const taken = [];
    addEventListener('click', (event) => {
      if (event.defaultPrevented) taken.push(event.target.id);
      event.preventDefault();
    });
    for (const link of document.links) link.click();
    return taken;
  });
}

test('a link that opts out, or is being edited, is left alone', async ({ open, page }) => {
  await open(`${SEARCH}<a id="plain" href="?q=1"></a><a id="self" href="?q=2" target="_SELF"></a>
    <a id="external" href="?q=3" rel="noopener External"></a><a id="empty" href=""></a>
    <a id="frame" href="?q=4" data-turbo-frame="side"></a>
    <div contenteditable><a id="edited" href="?q=5">x</a></div>
    <turbo-frame><a id="framed" href="?q=6"></a></turbo-frame>`);
  expect(await takenLinks(page)).toEqual(['plain', 'framed']);
});

test('under <base target>, only a link that stays in this tab is taken', async ({ open, page }) => {
  await open(
    `${SEARCH}<a id="plain" href="?q=1"></a><a id="self" href="?q=2" target="_self"></a>`,
    {
      head: '<base target="_blank">',
    },
  );
  expect(await takenLinks(page)).toEqual(['self']);
});

test('a listener that the page adds later can still prevent a click', async ({
  open,
  page,
  idle,
}) => {
  await open(`${SEARCH}<a href="?q=tea">Tea</a>`);
  await page.evaluate(() => document.addEventListener('click', (event) => event.preventDefault()));
  await page.click('a');
  await idle();
  expect(new URL(page.url()).search).toBe('');
});

for (const [name, head] of Object.entries({ HTMX_2, HTMX_4, TURBO })) {
  test(`at-current and $location follow ${name} while it keeps the menu`, async ({
    open,
    page,
  }) => {
    const site = (
      title,
    ) => `<nav id="menu" data-turbo-permanent data-turbo-prefetch="false" at-current="on">
      ${['a', 'b'].map((to) => `<a href="/${to}" hx-get="/${to}" hx-select="h1" hx-target="h1" hx-swap="outerHTML" hx-push-url="true">${to}</a>`).join(' ')}
      <p at-text="$location.pathname"></p></nav><h1>${title}</h1>`;
    // Not every browser has the Navigation API, which tells of any change.
    await page.addInitScript(() =>
      Object.defineProperty(window, 'navigation', { value: undefined }),
    );
    open.serve('/b', site('B'), { head });
    await open(site('A'), { path: '/a', head });
    await expect(page.locator('.on, p, h1')).toHaveText(['a', '/a', 'A']);
    await page.click('[href="/b"]');
    await expect(page.locator('.on, p, h1')).toHaveText(['b', '/b', 'B']);
    await page.goBack();
    await expect(page.locator('.on, p, h1')).toHaveText(['a', '/a', 'A']);
  });
}
