// What the front page and README.md promise, tried as they word it. The strict policy has
// csp.spec.js, morphs have morphs.spec.js, and Bootstrap has widgets.spec.js.
import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { findExamples, readDocs } from '../../../scripts/site/doc-examples.js';
import { expect, recordShifts, test } from './support.js';

const [readme, ...topics] = readDocs();
const HTMX = '<script src="/node_modules/htmx.org/dist/htmx.min.js" defer></script>';

test("the README's list survives a reload, and its shortcut goes to the field", async ({
  open,
  page,
}) => {
  await open(findExamples(marked.lexer(readme.markdown)).examples[0].html);
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByLabel('New todo')).toBeFocused();
  await page.keyboard.type('Tune up\n');
  await page.getByLabel('Tune up').check();
  await page.reload();
  await expect(page.getByLabel('Tune up')).toBeChecked();
});

test('the README links to every page of the manual', () => {
  expect(topics.map(({ path }) => path).filter((path) => !readme.markdown.includes(path))).toEqual(
    [],
  );
});

test('the script tag of the front page is all the set-up', async ({
  open,
  page,
  server,
  visit,
}) => {
  await visit();
  const tag = await page.locator('#set-up pre').textContent();
  server.route('/attune.min.js', readFileSync('lib/attune.min.js'));
  await open('<p at-text="6 * 7"></p>', { head: tag, build: null, csp: true });
  await expect(page.locator('p')).toHaveText('42');
});

test('a sample card becomes the pattern of a list, and a string stays text', async ({
  open,
  page,
}) => {
  await open(`<div at-for="name in ['<i>Rosin</i>', 'Bow']">
    <p class="card" at-text="name">Sample</p> <p class="card">Second sample</p></div>`);
  await expect(page.locator('.card')).toHaveText(['<i>Rosin</i>', 'Bow']);
});

test('a message names the element, attribute, cause and fix, and the page works on', async ({
  open,
  page,
  errors,
}) => {
  await open(`<div at-state="{ count: 1 }">
    <p id="total" at-text="cuont"></p> <b at-text="count"></b></div>`);
  const [{ message }] = await errors.take(1);
  expect(message).toMatch(/<p id="total" at-text="cuont">: "cuont" is not defined\. \w+/);
  await expect(page.locator('b')).toHaveText('1');
});

test('state survives a swap by htmx, and after Back so does what is stored or in the URL', async ({
  open,
  page,
  server,
}) => {
  server.route('/more.html', '<i at-text="plain"></i>');
  server.route('/away.html', '<title>Away</title><h1>Away</h1>');
  await open(
    `<div at-state="{ plain: 0, stored: 0, linked: 0 }" at-persist="stored" at-query="linked">
      <button at-on="click: plain++, stored++, linked++">Add</button>
      <button hx-get="more.html">More</button> <a href="away.html" hx-boost="true">Leave</a>
      <output at-text="[plain, stored, linked].join()"></output>
    </div>`,
    { head: HTMX },
  );
  await page.getByText('Add').click();
  await page.getByText('More').click();
  await expect(page.locator('i')).toHaveText('1');
  await page.getByText('Leave').click();
  await expect(page.getByRole('heading')).toHaveText('Away');
  await page.goBack();
  await expect(page.locator('output')).toHaveText('0,1,1');
});

test('includes, the URL, storage, shortcuts, workers and components are in the one script', async ({
  open,
  page,
  server,
}) => {
  server.route('/top.html', 'Included');
  server.route(
    '/echo.js',
    `importScripts('/lib/attune.worker.min.js');
    new Attune.WorkerThread({ onMessage: ({ event }) => event.data });`,
  );
  await open(`<template at-component="x-count" at-props="{ n: 0 }"><b at-text="n"></b></template>
    <h1 at-include="top.html"></h1>
    <div at-state="{ n: 0 }" at-query="n" at-persist="n" at-shortcut="m: n++">
      <x-count at-bind="n: n"></x-count>
    </div>`);
  await page.keyboard.press('m');
  await expect(page.locator('h1, b')).toHaveText(['Included', '1']);
  await expect(page).toHaveURL(/\?n=1$/);
  const ask = () => new Attune.WorkerMainThread({ workerPath: 'echo.js' }).request('Hello');
  expect(await page.evaluate(ask)).toBe('Hello');
});

test.describe('this site is made with attune build', () => {
  test('its pages load one fitted script', async ({ page, visit }) => {
    const scripts = new Set();
    for (const path of ['', 'manual/lists.html', 'api/', 'playground/']) {
      await visit(path);
      scripts.add(await page.locator('script[src*="attune."]').evaluate(({ src }) => src));
    }
    expect([...scripts]).toEqual([expect.stringMatching(/\/lib\/attune\.[\da-f]{10}\.js$/)]);
  });

  test('the front page is whole before the script, and does not move when it comes', async ({
    page,
    visit,
    idle,
  }) => {
    await page.setViewportSize({ width: 1280, height: 4000 });
    await page.addInitScript(recordShifts);
    const held = new Promise((resolve) => page.route('**/lib/attune.*.js', resolve));
    const loaded = visit();
    const route = await held;
    await expect(page.locator('#tuner .live p')).toHaveText('432 Hz, flat', { useInnerText: true });
    await expect(page.locator('#filtered-table .live tbody tr')).toHaveCount(4);
    await page.evaluate(() => window.shifts.splice(0));
    await route.continue();
    await loaded;
    await idle();
    await page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
    });
    expect(await page.evaluate(() => window.shifts)).toEqual([]);
  });
});
