import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { minify } from 'html-minifier-terser';
import { marked } from 'marked';
import { expect, test } from './support/index.js';

const COUNTER = '<button at-state="{ n: 0 }" at-on="click: n++" at-text="n"></button>';
const tag = (attributes = '', build = 'attune.min.js') =>
  `<script src="/lib/${build}" ${attributes}></script>`;

async function expectCounter(page) {
  await expect(page.locator('button')).toHaveText('0');
  await page.click('button');
  await expect(page.locator('button')).toHaveText('1');
}

for (const [where, head, body] of [
  ['in the head', tag(), ''],
  ['deferred', tag('defer'), ''],
  ['at the end of the body', '', tag()],
  ['twice', tag(), tag('defer')],
  ['as the core build', tag('', 'attune.core.min.js'), ''],
  ['as the dev build', tag('', 'attune.dev.js'), ''],
  ['as a module', `<script type="module">import { start } from 'attune'; start();</script>`, ''],
]) {
  test(`works ${where}`, async ({ open, page }) => {
    await open(COUNTER + body, { head, build: null });
    await expectCounter(page);
  });
}

test('the full script says that it is unused after the core one', async ({
  open,
  page,
  errors,
}) => {
  await open(COUNTER + tag(), { head: tag('', 'attune.core.min.js'), build: null });
  await expectCounter(page);
  expect(await errors.take(1)).toMatchObject([
    { message: expect.stringContaining('Load only one') },
  ]);
});

test('works when loaded late, and fires attune:init before it binds', async ({
  open,
  page,
  server,
}) => {
  await open(COUNTER, { build: null });
  await page.evaluate(() =>
    document.addEventListener(
      'attune:init',
      () =>
        (document.title = `${typeof Attune.provide} "${document.querySelector('button').textContent}"`),
    ),
  );
  await page.addScriptTag({ url: server.url('/lib/attune.min.js') });
  await expect(page).toHaveTitle('function ""');
  await expectCounter(page);
});

test('takes another prefix from its tag', async ({ open, page }) => {
  await open(`${COUNTER.replaceAll('at-', 'data-at-')}<p at-text="1">plain</p>`, {
    head: tag('data-prefix="data-at-"'),
    build: null,
  });
  await expectCounter(page);
  await expect(page.locator('p')).toHaveText('plain');
});

test('the core build has none of the page services', async ({ open, page }) => {
  await open('', { build: 'attune.core.min.js' });
  const names = await page.evaluate(() => Object.keys(Attune));
  expect(names).toEqual(
    expect.arrayContaining(['Let', 'Lifecycle', 'For', 'directive', 'refresh', 'Q']),
  );
  expect(names.filter((name) => /^Define|Worker|WebComponent|Model|html/.test(name))).toEqual([]);
});

test('a name is not reported while the page may still provide it, and once if it does not', async ({
  open,
  page,
  errors,
}) => {
  await open(`<p at-text="late"></p><b id="typo" at-text="lat"></b>
    <script type="module">addEventListener('DOMContentLoaded', () => Attune.provide({ late: 'here' }))</script>`);
  await expect(page.locator('p')).toHaveText('here');
  expect(await errors.take(1)).toMatchObject([
    {
      element: 'b#typo',
      attribute: 'at-text',
      message: expect.stringContaining('"lat" is not defined'),
    },
  ]);
});

test('a second copy shares the queue and has working Lifecycles and signals, but cannot provide', async ({
  open,
  page,
  errors,
}) => {
  await open(
    '<ul at-for="x in 2"><li second-copy><b the-count></b></li><li second-copy>sample</li></ul>',
  );
  const result = await page.evaluate(async () => {
    const second = await import('attune');
    const seen = [];
    second.start();
    new second.Lifecycle({
      attr: 'second-copy',
      onConnected: ({ element }) => seen.push(element.isConnected),
    });
    new second.Let(5, 'the-count');
    second.provide({ lost: 1 });
    await Attune.Q.idle();
    return [second.shared === Attune.shared, seen];
  });
  expect(result).toEqual([true, [true, true]]);
  await expect(page.locator('li')).toHaveText(['5', '5']);
  expect(await errors.take(1)).toMatchObject([
    { message: expect.stringContaining('Attune.provide') },
  ]);
});

for (const [name, head, last] of [
  ["a later copy's Lifecycle", tag(), ''],
  [
    'a Lifecycle that comes before start()',
    '',
    `<script type="module">import { start } from 'attune'; start();</script>`,
  ],
]) {
  test(`${name} leaves patterns and samples alone`, async ({ open, page }) => {
    await open(
      `<ul at-for="x in 2"><li add-star></li><li add-star></li></ul><script type="module">import { Lifecycle } from 'attune';
      new Lifecycle({ attr: 'add-star', onConnected: ({ element }) => element.append('*') });</script>${last}`,
      { head, build: null },
    );
    await expect(page.locator('li')).toHaveText(['*', '*']);
  });
}

test('a page that arrives in chunks is not taken for whole', async ({ page, server }) => {
  let sendRest;
  server.route('/half.js', () => {
    sendRest();
    return '';
  });
  server.route('/', (_request, response) => {
    response.writeHead(200, { 'content-type': 'text/html' });
    response.write(`<!doctype html>${tag()}<ul at-for="x in 2"><li><b at-text="x"></b><script>
      Attune.Q.flush(); setTimeout(() => fetch('/half.js'))</script>`);
    sendRest = () => response.end(`<i at-text="-x"></i></li><li>sample</li></ul>`);
  });
  await page.goto(server.url('/'));
  await expect(page.locator('b, i')).toHaveText(['1', '-1', '2', '-2']);
  await expect(page.locator('li')).toHaveCount(2);
});

const WRITTEN_OUT = `<div at-state="{
    größe:\u00a01,
    userName: 'A  b'
  };">
  <button at-on="click: größe++;
    keydown enter prevent: größe = 0;" at-class="isBig: größe > 1" at-text="\`\${userName}_*\${größe}*_\`" at-cloak></button>
  <ul at-for="(x, i) in größe"><li at-if="i < 1">first</li><li at-else>more</li></ul>
</div>`;

const PIPELINES = {
  nothing: (html) => html,
  'a minifier': (html) =>
    minify(html, {
      collapseWhitespace: true,
      removeAttributeQuotes: true,
      removeOptionalTags: true,
      removeComments: true,
      removeEmptyAttributes: true,
      sortAttributes: true,
    }),
  Markdown: (html) => marked.parse(`# Title\n\n${html}\n\nMore *text*.`),
  Liquid: async (html) =>
    new (await import('liquidjs')).Liquid().parseAndRender(html.replace('A  b', '{{ name }}'), {
      name: 'A  b',
    }),
};

for (const [name, pipeline] of Object.entries(PIPELINES)) {
  test(`markup works after passing through ${name}`, async ({ open, page }) => {
    await open(await pipeline(WRITTEN_OUT));
    await page.click('button');
    await expect(page.locator('li')).toHaveText(['first', 'more']);
    await expect(page.locator('button')).toHaveClass('isBig');
    expect(await page.textContent('button')).toBe('A  b_*2*_');
  });
}

test('curly quotes are named as the cause', async ({ open, errors }) => {
  await open('<p at-text="‘hello’"></p>');
  expect(await errors.take(1)).toMatchObject([
    { message: expect.stringContaining('curly quotes') },
  ]);
});

test('runs from file:', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'attune-'));
  writeFileSync(
    join(folder, 'page.html'),
    `<script src="${pathToFileURL('lib/attune.min.js')}" defer></script>${COUNTER}`,
  );
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  await expectCounter(page);
  rmSync(folder, { recursive: true });
});
