import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/shell.js';
import { expect, test } from './support/index.js';
import { HTMX_2, HTMX_4, HTMX_4_CACHE, IDIOMORPH, TURBO } from './support/libraries.js';
import { startServer } from './support/server.js';

test.describe('a page reads the same however it was saved', () => {
  const WORDS = 'Café € “ok”';
  const pageOf = (head = '') =>
    `<!doctype html>\n<html>\n<head>${head}<title>T</title></head>\n<body>\n<main id="m"><p>${WORDS}</p></main>\n</body></html>`;
  const windows1252 = (text) =>
    Buffer.from(text.replace('€', '\x80').replace('“', '\x93').replace('”', '\x94'), 'latin1');
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const SAVED = {
    'UTF-8 with no label': [Buffer.from(pageOf())],
    'UTF-8 with a mark, and a wrong header': [Buffer.from(`\uFEFF${pageOf()}`), 'iso-8859-1'],
    'UTF-16LE': [utf16(pageOf('<meta charset="utf-8">'))],
    'UTF-16BE': [utf16(pageOf()).swap16()],
    'UTF-8 that claims UTF-16': [Buffer.from(pageOf('<meta charset="utf-16">'))],
    'a code page in the header': [windows1252(pageOf('<meta charset="utf-8">')), '"Windows-1252"'],
    'a code page in a meta tag': [
      windows1252(pageOf('<!-- <meta charset=utf-8> --><meta charset=latin1>')),
    ],
    'a code page with no label': [windows1252(pageOf())],
    'an unknown label': [Buffer.from(pageOf()), 'utf-99'],
    CRLF: [pageOf().replaceAll('\n', '\r\n')],
    'upper-case tags': [pageOf().replace(/<\/?\w+( id)?/g, (tag) => tag.toUpperCase())],
    minified: [`<!doctype html><title>T</title><main id=m><p>${WORDS}</main>`],
    'with no doctype either': [`<meta charset=utf-8><title>T</title><main id=m><p>${WORDS}</main>`],
  };

  for (const [name, [bytes, charset]] of Object.entries(SAVED)) {
    test(name, async ({ open, page, server }) => {
      const headers = charset ? { 'content-type': `text/html; charset=${charset}` } : {};
      server.route('/part.html', bytes, { headers });
      await open('<div at-include="part.html"></div><div at-include="part.html;#m"></div>');
      const shown = await page.locator('div').allTextContents();
      expect(shown.map((text) => text.trim())).toEqual([WORDS, WORDS]);
    });
  }

  test('Cyrillic named by http-equiv, and bare table rows', async ({ open, page, server }) => {
    const meta = '<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=windows-1251">';
    server.route('/ru.html', Buffer.from(`${meta}<p>\xe4\xe0`, 'latin1'));
    server.route('/rows.html', '<!-- <body> --><tr><td>1<td>2<tr><td>3');
    await open('<p at-include="ru.html;p"></p><table><tbody at-include="rows.html"></table>');
    await expect(page.locator('p')).toHaveText('да');
    await expect(page.locator('tbody > tr > td')).toHaveText(['1', '2', '3']);
  });
});

test('under the strict CSP: URLs follow a redirect, no script runs, and the end is told', async ({
  open,
  page,
  server,
}) => {
  server.route('/old', '', { status: 302, headers: { location: '/new/part.html' } });
  server.route(
    '/new/part.html',
    `<!doctype html><nav><a href="to.html" at-text="'link'"></a><noscript>no</noscript>
     <script src="run.js"></script>
     <b at-include="inner;;outer"></b></nav>`,
  );
  server.route('/new/inner.html', '<i>inner</i>');
  await open(
    `<main at-state="{ ends: [] }" at-on="attune:included: ends.push($event.detail.part)">
      <div at-include="old;nav;outer"></div><p at-text="ends"></p></main>`,
    { csp: true },
  );
  await expect(page.locator('main > nav > a')).toHaveAttribute('href', server.url('/new/to.html'));
  await expect(page.locator('main')).toHaveText('link inner nav,body', { useInnerText: true });
  await expect(page.locator('noscript, script[src$="run.js"]')).toHaveCount(0);
  expect(server.requests.map(({ path }) => path)).not.toContain('/new/run.js');
});

test.describe('a failure keeps the content, is reported, and is not cached', () => {
  const FAILURES = {
    404: [(_request, response) => response.writeHead(404).end(), 'answered 404'],
    500: [(_request, response) => response.writeHead(500).end(), 'answered 500'],
    'no network': [(request) => void request.socket.destroy(), 'could not be fetched'],
    'not HTML': [() => ({ html: '<b>no</b>' }), '"application/json", not HTML'],
  };
  for (const [name, [reply, message]] of Object.entries(FAILURES)) {
    test(name, async ({ open, page, server, errors }) => {
      server.route('/part.html', reply);
      await open('<div id="box" at-include="part.html">own</div>');
      expect(await errors.take(1)).toMatchObject([
        { element: 'div#box', message: expect.stringContaining(message) },
      ]);
      await expect(page.locator('#box:not([aria-busy])')).toHaveText('own');
      server.route('/part.html', 'mended');
      await page.evaluate(() => box.setAttribute('at-include', 'part.html;body'));
      await expect(page.locator('#box')).toHaveText('mended');
    });
  }
});

test('another origin is taken only when it is allowed', async ({ open, page, server, errors }) => {
  const other = await startServer();
  other.route('/x.html', 'foreign', { headers: { 'access-control-allow-origin': '*' } });
  server.route('/away.html', '', { status: 302, headers: { location: other.url('/x.html') } });
  const choose = (path) =>
    open(`<div at-state="{ p: '' }" at-query="p" at-bind="at-include: p">own</div>`, {
      path: `/deep/?p=${encodeURIComponent(path)}`,
    });
  for (const [path, message] of [
    [other.url('/x.html').replace('http:', ''), 'is on another origin'],
    ['data:text/html,foreign', 'is on another origin'],
    ['../package.json', 'answered 404'],
    ['../lib/index.js', 'not HTML'],
    ['../away.html', 'where it redirects to'],
  ]) {
    await choose(path);
    expect(await errors.take(1)).toMatchObject([{ message: expect.stringContaining(message) }]);
    await expect(page.locator('div')).toHaveText('own');
  }
  expect(other.requests).toEqual([]);

  await page.evaluate((origin) => {
    new Attune.DefinePageTemplate({ allowedOrigins: [origin] });
    Attune.scope(document.querySelector('div')).p = `${origin}/x.html`;
  }, other.origin);
  await expect(page.locator('div')).toHaveText('foreign');
  await other.close();
});

test('a page opened as a file runs, and its include asks for a server', async ({
  page,
  errors,
}, info) => {
  const file = info.outputPath('index.html');
  const script = pathToFileURL(join(root, 'lib/attune.min.js'));
  writeFileSync(
    file,
    `<script src="${script}"></script><div at-include="part.html">own</div>
     <button at-state="{ n: 1 }" at-query="n" at-on="click: n++" at-text="n"></button>`,
  );
  await page.goto(pathToFileURL(file).href);
  expect(await errors.take(1)).toMatchObject([
    { message: expect.stringContaining('needs a server') },
  ]);
  await page.click('button');
  await expect(page).toHaveURL(/\?n=2$/);
  await expect(page.locator('body')).toHaveText('own 2');
});

const COUNTER = `<button at-state="{ n: 0 }" at-on="click: n++" at-text="'[' + name + n + ']'"></button>`;

/** An include alone, with a bound path, as a branch, in a branch, as a row, and in an include. */
const includesIn = (
  mode,
) => `<section id="app" at-state="{ name: 'top', on: true, names: ['a', 'b'] }">
  <div at-include="counter.html;;${mode}">own</div>
  <div at-state="{ name: 'bound' }" at-bind="at-include: 'counter.html;;${mode}'">own</div>
  <div at-if="on" at-state="{ name: 'if' }" at-include="counter.html;;${mode}">own</div>
  <template at-if="on"><div at-state="{ name: 'in' }" at-include="counter.html;;${mode}"></div></template>
  <div id="rows" at-for="name in names"><div at-include="counter.html;;${mode}">own</div></div>
  <div id="deep" at-state="{ name: 'deep' }" at-include="nest.html;;${mode}">own</div></section>`;
const NAMES = ['top', 'bound', 'if', 'in', 'a', 'b', 'deep'];

async function shows(page, count, names = NAMES) {
  const read = async () => (await page.locator('#app').allTextContents()).join().replace(/\s/g, '');
  await expect.poll(read).toBe(names.map((name) => `[${name}${count}]`).join(''));
}

async function clickAll(page) {
  await page.$$eval('#app button', (buttons) => buttons.map((button) => button.click()));
}

for (const mode of ['inner', 'outer']) {
  test.describe(`${mode} includes`, () => {
    test.beforeEach(({ server }) => {
      server.route('/counter.html', COUNTER);
      server.route('/nest.html', `<div at-include="counter.html;;${mode}"></div>`);
    });

    for (const [name, head] of Object.entries({ HTMX_2, HTMX_4, HTMX_4_CACHE, TURBO })) {
      test(`come back once on Back with ${name}`, async ({ open, page }) => {
        open.serve('/other', '<h1>Other</h1>', { head });
        await open(
          `<a href="/other" hx-boost="true" data-turbo-prefetch="false">away</a>${includesIn(mode)}`,
          { head },
        );
        for (let trip = 0; trip < 2; trip++) {
          await page.click('a');
          await expect(page.locator('h1')).toHaveText('Other');
          await page.goBack();
          await shows(page, 0);
          await clickAll(page);
          await shows(page, 1);
        }
      });
    }

    const request = (swap) =>
      `<a id="go" hx-get="/fragment" hx-target="#app" hx-swap="${swap}" hx-ext="morph">go</a>`;
    const MORPHS = {
      idiomorph: [HTMX_2 + IDIOMORPH, request('morph')],
      'htmx 4': [HTMX_4, request('outerMorph')],
      Turbo: [
        `${TURBO}<meta name="turbo-refresh-method" content="morph"><meta name="turbo-prefetch" content="false">`,
        '<a id="go" href="/" data-turbo-action="replace">go</a>',
      ],
    };
    for (const [name, [head, trigger]] of Object.entries(MORPHS)) {
      test(`keep their state through a morph by ${name}`, async ({ open, page, server, idle }) => {
        await open(trigger + includesIn(mode), { head });
        for (const round of [1, 2]) {
          await clickAll(page);
          const html = includesIn(mode).replace('<section', `<section data-round="${round}"`);
          server.route('/fragment', html);
          open.serve('/', trigger + html, { head });
          await page.click('#go');
          await expect(page.locator('#app')).toHaveAttribute('data-round', `${round}`);
          await idle();
          await shows(page, round);
        }
        await page.evaluate(() => Object.assign(Attune.scope(app), { on: false, names: ['b'] }));
        await shows(page, 2, ['top', 'bound', 'b', 'deep']);
      });
    }

    for (const [name, head] of Object.entries({ HTMX_2, HTMX_4 })) {
      test(`have working hx-* attributes with ${name}`, async ({ open, page, server }) => {
        server.route('/parts/ask.html', '<button hx-get="answer">ask</button>');
        server.route('/parts/answer', 'answered');
        await open(`<div at-include="parts/ask.html;;${mode}"></div>`, { head });
        await page.click('button');
        await expect(page.locator('button')).toHaveText('answered');
      });
    }
  });
}
