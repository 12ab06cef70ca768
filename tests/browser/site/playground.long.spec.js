import { marked } from 'marked';
import { findExamples, readDocs } from '../../../scripts/site/doc-examples.js';
import { playgroundPath, whyNotLive } from '../../../scripts/site/live-examples.js';
import { expect, test } from './support.js';

const result = (page) => page.frameLocator('iframe');
const log = (page) => page.getByRole('log');
const pathOf = (html, files = {}) =>
  playgroundPath({ html, scripts: [], styles: [] }, new Map(Object.entries(files)));

test('runs what is typed, and shows its errors until they are fixed', async ({
  page,
  visit,
  errors,
}) => {
  await visit('playground/');
  await expect(result(page).getByRole('heading')).toHaveText('Hello, world');
  const entries = await page.evaluate(() => history.length);

  await page.getByLabel('HTML').fill('<p at-state="{ n: 1 }" at-text="m"></p>');
  await expect(log(page)).toContainText('<p at-text="m">: "m" is not defined');
  expect(await errors.take(1)).toMatchObject([{ source: 'm' }]);

  await page.getByLabel('HTML').fill('<p at-state="{ n: 1 }" at-text="n"></p>');
  await expect(result(page).locator('p')).toHaveText('1');
  await expect(log(page)).toHaveText('No errors.');
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test('names each kind of mistake, in sight on a phone', async ({ page, visit, errors }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.route('**/gone.*', (route) => route.abort());
  await visit('playground/');
  for (const [html, message] of [
    ['<script>console.error("No", 1)</script>', 'No 1'],
    ['<script src="gone.js"></script>', '<script> could not load "gone.js".'],
    ['<script type="module">import "./gone.js"</script>', 'could not load what it imports'],
    ['<p at-text="1>One</p>', 'at-text lacks its closing quote'],
    ['<p at-on="clik: 1">One</p>', 'Did you mean click?'],
    ['<p @click="n++">One</p>', 'Write at-on="click: n++".'],
    ['<script>Attune.provide({})</script>', 'Give the script type="module"'],
    ['<script type="module">nothing()</script>', 'nothing is not defined'],
  ]) {
    await page.getByLabel('HTML').fill(html);
    await expect(log(page).locator('.error')).toContainText([message]);
    await expect(log(page).getByRole('listitem')).toHaveCount(1);
  }
  await expect(log(page).locator('.error')).toBeInViewport({ ratio: 0.9 });
  expect(await errors.takeUncaught(2)).toHaveLength(2);
});

test('keeps the code in its address after the skip link', async ({ page, visit }) => {
  await visit(pathOf('<p>Mine</p>'));
  await page.getByRole('link', { name: 'Skip to the content' }).press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Run again' })).toBeFocused();
  await expect(page).toHaveURL(/Mine/);
  await page.reload();
  await expect(page.getByLabel('HTML')).toHaveValue('<p>Mine</p>');
});

test('shows an image of the example whose address is bound', async ({ page, visit }) => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>';
  await page.route('**/dot.svg', (route) => route.abort());
  await visit(pathOf(`<img alt="Dot" at-bind="src: 'dot.svg'">`, { 'dot.svg': svg }));
  await expect(result(page).getByRole('img')).toHaveJSProperty('naturalWidth', 40);
  await expect(log(page)).toHaveText('No errors.');
});

test('the result fills its pane on a tall screen', async ({ page, visit }) => {
  await page.setViewportSize({ width: 1280, height: 1400 });
  await visit('playground/');
  const frame = await page.locator('iframe').boundingBox();
  const pane = await page.locator('.pane:has(iframe)').boundingBox();
  expect(pane.y + pane.height - (frame.y + frame.height)).toBeLessThan(2);
});

test('shares any text by its address', async ({ page, visit, context }) => {
  const code = '<p>100% & more + “é” 🎻 #1</p>\n';
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit('playground/');
  await page.getByLabel('HTML').fill(code);
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('#code=');

  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(other.getByLabel('HTML')).toHaveValue(code);
  await expect(result(other).locator('p')).toHaveText('100% & more + “é” 🎻 #1');
});

test('follows a new address, even one that was cut short', async ({ page, visit }) => {
  await visit('playground/');
  await visit('playground/#code=%3Cb%3Ecut%3C%2');
  await expect(result(page).locator('b')).toContainText('cut');
});

test('keeps the code away from the site, and shows what it logs', async ({
  page,
  visit,
  errors,
}) => {
  await visit(pathOf('<script>console.log(origin, { a: 1 }); parent.document.title</script>'));
  await expect(log(page).getByRole('listitem')).toHaveText(['null {"a":1}', /SecurityError/]);
  expect(await errors.takeUncaught(1)).toEqual([expect.stringContaining('SecurityError')]);
});

test('stays on the example when a link or a form would leave it', async ({ page, visit }) => {
  await visit(pathOf('<a href="#top">Top</a><form><button>Send</button></form>'));
  await result(page).getByRole('link').click();
  await result(page).getByRole('button').click();
  await expect(log(page)).toContainText('the form would now be sent');
});

test('serves the files of an example, and lets them be edited', async ({ page, visit }) => {
  const html = `<script src="htmx.min.js"></script>
<div at-state="{ n: 1 }" at-query="n" at-derived="tea: $fetch('tea.json')">
  <h1 at-include="parts/top.html"></h1> <p at-text="tea.name + n"></p>
  <a href="?n=2">Two</a> <button hx-get="more.html">More</button>
</div>
<script type="module">import { word } from './word.js'; console.log(word);</script>`;
  await visit(
    pathOf(html, {
      'tea.json': '{ "name": "Assam" }',
      'parts/top.html': '<script>not run</script>Top',
      'more.html': 'No more',
      'word.js': "export const word = 'imported';",
    }),
  );
  await expect(result(page).getByRole('heading')).toHaveText('Top');
  await result(page).getByRole('link').click();
  await expect(result(page).locator('p')).toHaveText('Assam2');
  await result(page).getByRole('button').click();
  await expect(result(page).getByRole('button')).toHaveText('No more');
  await expect(log(page).getByRole('listitem')).toHaveText(['imported']);

  const editor = page.getByLabel('HTML');
  await editor.fill((await editor.inputValue()).replace('Assam', 'Sencha'));
  await expect(result(page).locator('p')).toHaveText('Sencha1');
});

test('its frame runs nothing outside a sandbox', async ({ page, visit }) => {
  await visit('playground/');
  await visit(`playground/${await page.locator('iframe').getAttribute('src')}`);
  expect(page.url()).toContain('Hello');
  await expect(page.locator('body')).toBeEmpty();
});

test('opens an example from the manual', async ({ page, visit }) => {
  await visit('manual/tutorial.html');
  await page.getByRole('link', { name: 'Open in the playground' }).first().click();
  await result(page).getByRole('button', { name: 'Pack a sock' }).click();
  await expect(result(page).getByText('Socks: 1')).toBeVisible();
});

for (const { path, markdown } of readDocs()) {
  const { examples, files } = findExamples(marked.lexer(markdown));
  const playable = examples.filter((example) => example.html && !whyNotLive(example));
  if (!playable.length) continue;

  test(`runs each example of ${path}`, async ({ page, visit, idle }) => {
    test.slow();
    for (const example of playable) {
      // Only the hash changes, so the playground loads once and makes a new frame.
      const started = page.waitForEvent('frameattached');
      await visit(playgroundPath(example, files));
      const frame = await started;
      await expect(log(page)).not.toHaveText('Running…');
      await idle(frame);
      await expect(log(page).locator('.error'), example.heading).toHaveText([]);
    }
  });
}
