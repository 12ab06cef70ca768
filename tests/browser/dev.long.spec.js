import { renameSync, rmSync } from 'node:fs';
import { serveFiles } from '../support/dev-server.js';
import { test as base, expect, STRICT_CSP } from './support/index.js';

const pageWith = (body, head = '') =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Page</title>${head}<script src="/attune.min.js" defer></script></head>\n<body>${body}</body></html>`;

const test = base.extend({
  async serve({ page }, use) {
    let dev;
    await use(async (files, ...args) => {
      dev = await serveFiles(files, ...args);
      await page.goto(dev.url);
      return dev;
    });
    await page.goto('about:blank');
    await dev?.stop();
  },
});

test.describe.configure({ timeout: 120_000 });

const scrollOf = (page) => page.evaluate(() => scrollY).catch(() => {});

test('a saved page, include or data file shows at the same place, and a style sheet with no reload', async ({
  serve,
  page,
}) => {
  const index = (title) =>
    pageWith(
      `<h1>${title}</h1><p at-include="top.html"></p><b at-derived="tea: $fetch('tea.json')" at-text="tea.name"></b><ul at-for="n in $viewport ? 300 : 0"><li>Row</li></ul>`,
      '<link rel="stylesheet" href="a.css">',
    );
  const dev = await serve({
    'index.html': index('One'),
    'top.html': 'Top',
    'tea.json': '{"name":"Assam"}',
    'a.css': '@import "b.css";',
    'b.css': 'h1 { color: red }',
  });
  await expect(page.locator('body li')).toHaveCount(300);
  await page.evaluate(() => scrollTo(0, 1500));
  for (const [path, text, selector, shown] of [
    ['index.html', index('Two'), 'h1', 'Two'],
    ['top.html', 'Head', 'body p', 'Head'],
    ['tea.json', '{"name":"Sencha"}', 'body b', 'Sencha'],
    ['index.html', '', 'attune-panel li', /index.html:1:1.*is empty/],
    ['index.html', index('Three'), 'h1', 'Three'],
  ]) {
    dev.save(path, text);
    await expect(page.locator(selector)).toHaveText(shown);
    if (text) await expect.poll(() => scrollOf(page)).toBe(1500);
  }

  await page.evaluate(() => (window.isSamePage = true));
  dev.save('b.css', 'h1 { color: blue }');
  await expect(page.locator('h1')).toHaveCSS('color', 'rgb(0, 0, 255)');
  await expect(page.locator('link[href*="a.css"]')).toHaveCount(1);
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});

test('a folder that is exported anew is followed, and so is a 404 page', async ({
  serve,
  page,
}) => {
  const dev = await serve({ 'index.html': pageWith('<h1>One</h1>') });
  rmSync(dev.site, { recursive: true });
  await expect(page.locator('body')).toContainText('The folder site is gone.');
  dev.save('index.html', pageWith('<h1>Two</h1>'));
  await expect(page.locator('h1')).toHaveText('Two');
  renameSync(dev.site, `${dev.site}.old`);
  dev.save('index.html', pageWith('<h1>Three</h1>'));
  await expect(page.locator('h1')).toHaveText('Three');

  await page.goto(`${dev.url}a/b`);
  for (const [path, title] of [
    ['404.html', 'Lost'],
    ['404.html', 'Gone'],
    ['a/b.html', 'Found'],
  ]) {
    dev.save(path, pageWith(`<h1>${title}</h1>`));
    await expect(page.locator('h1')).toHaveText(title);
  }
});

test('the panel shows each mistake once with its line, keeps out of the way, and goes', async ({
  serve,
  page,
  errors,
}) => {
  const head = `<meta http-equiv="content-security-policy" content="${STRICT_CSP}"><link rel="stylesheet" href="a.css">`;
  const index = (body) =>
    pageWith(
      `<main at-state="{ teas: [{ name: 'Assam' }, { name: 'Sencha' }], none: null }">${body}</main>`,
      head,
    );
  const dev = await serve({
    'index.html': index(
      `<p at-txt="1">Text</p>\n<ul at-for="tea in teas">\n<li at-text="tea.nmae"></li></ul><div at-include="part.html"></div>`,
    ),
    'part.html': '\n\n<button at-on="click: none.a">Press</button>',
    'a.css':
      '* { color: lime !important; text-transform: uppercase } html > :not(body) { display: none }',
  });
  await page.getByRole('button', { name: 'Press' }).click();
  const entries = page.locator('attune-panel li');
  await expect(entries).toHaveText([
    /^site.index.html:2:\d+at-txt is not a directive/,
    /^site.index.html:4:5.*There is no field "nmae". Did you mean name\?/,
    /^site.part.html:3:9.*Cannot read "a" of null/,
  ]);
  await errors.take(3);
  await expect(entries.first()).toBeVisible();
  await expect(entries.first()).toHaveCSS('text-transform', 'none');
  expect(await page.evaluate(() => document.documentElement.offsetHeight)).toBeLessThan(300);
  await page.getByRole('button', { name: 'Close' }).press('Enter');
  await expect(entries.first()).toBeHidden();
  await expect(page.getByRole('button', { name: '3 mistakes' })).toBeFocused();

  dev.save('index.html', index('<h1>Mended</h1>'));
  await expect(page.locator('h1')).toHaveText('Mended');
  await page.getByRole('button', { name: 'Inspect' }).click();
  await expect(page.getByRole('dialog', { name: 'Attune inspector' })).toBeVisible();
  await expect(entries).toHaveCount(0);
});

test('a form that goes nowhere shows in the panel, sent by Attune or by the browser', async ({
  serve,
  page,
}) => {
  const form = (attribute, label) =>
    `<form method="post" action="order" ${attribute}><input name="tea" value="${label}"><button>${label}</button></form>`;
  await serve({ 'index.html': pageWith(form('at-submit', 'Assam') + form('', 'Sencha')) });
  for (const label of ['Assam', 'Sencha']) {
    await page.getByRole('button', { name: label }).click();
    await expect(page.locator('attune-panel li')).toHaveText(
      new RegExp(`went nowhere.*\\s+tea: ${label}`),
    );
  }
});

test("a back end's page follows a save of a script that it is made from", async ({
  serve,
  page,
  server,
}) => {
  let title = 'One';
  server.route('/', () => `<!doctype html><h1>${title}</h1>`);
  const dev = await serve({ 'parts/top.php': '' }, '--proxy', server.origin);
  await expect(page.locator('h1')).toHaveText('One');
  title = 'Two';
  await expect(async () => {
    dev.save('parts/top.php', String(Date.now()));
    await expect(page.locator('h1')).toHaveText('Two', { timeout: 2000 });
  }).toPass();
});
