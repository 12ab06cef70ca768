// @vitest-environment node
// The pages go to one worker by hand, since a build would stop at the first script that fails.
import { once } from 'node:events';
import { realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { makeFolder } from '../support/folders.js';

const ASSET = { path: 'asset.js', text: '' };
const CLASSIC = '<script src="site.js" at-build></script>';
const MODULE = '<script type="module" src="site.js" at-build></script>';

let root;
let settings;
let worker;
beforeAll(() => {
  root = realpathSync(makeFolder({ 'texts.json': '{ "hello": "Hallo" }' }));
  const plan = { mount: '/', standIn: ASSET, styles: ASSET };
  settings = { root, plan, prefix: 'at-', prefixes: ['at-'], ownDirectives: {} };
  worker = new Worker('./lib/build-worker.js', { execArgv: [] });
});
afterAll(async () => {
  await worker.terminate();
  rmSync(root, { recursive: true });
});

/** Builds a page with a paragraph for each expression. Its tags start on line 2. */
async function draw(tags, files, ...expressions) {
  const paragraphs = expressions.map((expression) => `<p at-text="${expression}">?</p>`).join('');
  const page = `<!doctype html><html lang="de"><title>T</title><script src="attune.min.js"></script>\n${tags}<body>${paragraphs}`;
  for (const [path, text] of Object.entries({ 'page.html': page, ...files })) {
    writeFileSync(join(root, path), text);
  }
  worker.postMessage({ job: { path: 'page.html' }, settings });
  const [{ report, ...rest }] = await once(worker, 'message');
  expect(rest).toEqual({});
  const html = Buffer.from(report.bytes).toString();
  const about = (list) =>
    list
      .filter(({ attribute }) => attribute === 'at-build' || !attribute)
      .map(({ file, line, message }) => `${basename(file)}:${line} ${message}`);
  return {
    html,
    reads: report.reads,
    texts: Array.from(html.matchAll(/<p at-text="[^"]*">(.*?)<\/p>/g), ([, text]) => text),
    notes: about(report.undrawn),
    mistakes: about(report.findings.filter(({ breaksPage }) => breaksPage)),
  };
}

const TIME = { timeout: 120_000 };

test.each([
  [
    'a function',
    CLASSIC,
    `const { provide } = Attune; provide({ a: (n => n.toFixed(2))(1) })`,
    '1.00',
  ],
  [
    'a wait for the start',
    CLASSIC,
    `document.addEventListener('attune:init', () => window.Attune.provide({ a: 1 }))`,
    '1',
  ],
  [
    'a wait for the page',
    CLASSIC,
    `window.addEventListener('DOMContentLoaded', () => Attune.provide({ a: 1 }))`,
    '1',
  ],
  [
    'empty storage',
    CLASSIC,
    `Attune.provide({ a: localStorage.a ?? 'none' }); localStorage.a = 1`,
    'none',
  ],
  [
    'storage that is empty again',
    CLASSIC,
    `Attune.provide({ a: localStorage.a ?? 'none' })`,
    'none',
  ],
  [
    'a stored variable',
    CLASSIC,
    `const { data } = new Attune.DefineStorage({ local: { a: 0 }, indexed: { b: 1 } }); Attune.provide(data.local)`,
    '0',
  ],
  [
    "the page's language",
    CLASSIC,
    `Attune.provide({ a: (1.5).toLocaleString(document.documentElement.lang) })`,
    '1,5',
  ],
  [
    "the page's prose",
    `${CLASSIC}<div><b>1</b><b>2</b><b>3</b></div>`,
    `addEventListener('load', () => Attune.provide({ a: document.getElementsByTagName('b').length }))`,
    '3',
  ],
  [
    'a file of the site',
    MODULE,
    `const reply = await fetch(new URL('texts.json', import.meta.url)); Attune.provide({ a: (await reply.json()).hello })`,
    'Hallo',
  ],
  [
    'a timer and a server, which come later',
    CLASSIC,
    `const store = Attune.provide({ a: 1 }); setInterval(() => store.a++); fetch('https://example.org/').finally(() => store.a++)`,
    '1',
  ],
  [
    'what an earlier script declares',
    `<script at-build>const [one] = [1]; function two() { return 2 }</script>${CLASSIC}`,
    `'use strict'; Attune.provide({ a: one + window.two() })`,
    '3',
  ],
  ['a global', CLASSIC, `stray = window.more = 1; Attune.provide({ a: stray + more })`, '2'],
  [
    'no global of the page before',
    CLASSIC,
    `Attune.provide({ a: typeof stray + typeof more + typeof one })`,
    'undefinedundefinedundefined',
  ],
  [
    'a long loop',
    CLASSIC,
    `let a = 0; for (let i = 0; i < 1e6; i++) a++\ndo a++; while (false)\nAttune.provide({ a })`,
    '1000001',
  ],
])('a script with %s is drawn', TIME, async (_name, tags, code, text) => {
  expect(await draw(tags, { 'site.js': code }, 'a')).toMatchObject({
    texts: [text],
    notes: [],
    mistakes: [],
  });
});

test('modules share what they import, and a changed import is read again', TIME, async () => {
  const tags = `<script type="importmap">{ "imports": { "cart": "./cart.js" } }</script>${MODULE}
    <script type="module" at-build>import { cart } from './cart.js'; Attune.provide({ cart })</script>`;
  const site = `import { cart } from 'cart'; cart.push('b');`;
  const first = await draw(
    tags,
    { 'site.js': site, 'cart.js': `export const cart = ['a']` },
    'cart',
  );
  expect(first).toMatchObject({ texts: ['a,b'], reads: ['site.js', 'cart.js'] });
  const second = await draw(tags, { 'cart.js': `export const cart = ['c']` }, 'cart');
  expect(second.texts).toEqual(['c,b']);
});

test('only what a script provides counts', TIME, async () => {
  const code = `document.title = 'Changed'; document.body.className = 'js';
    document.body.append(document.createElement('hr')); document.querySelector('i').remove();
    new Attune.Effect(() => document.documentElement.setAttribute('lang', 'en'));
    new Attune.Lifecycle({ attr: 'data-x', onConnected({ element }) { element.id = 'bound' } });
    Attune.directive('own', { connect({ element }) { element.id = 'own' } });
    Attune.builtin('$double', () => (n) => n * 2);
    Attune.provide({ a: 1 })`;
  const tags = `${CLASSIC}<i>i</i><u data-x at-own></u>`;
  const { html, texts, mistakes } = await draw(tags, { 'site.js': code }, '$double(a)');
  expect([texts, mistakes]).toEqual([['2'], []]);
  expect(html).toContain('<html lang="de"><title>T</title>');
  expect(html).toContain(`${tags}<body><p`);
  expect(html).not.toContain('<hr>');
});

test('the clock, chance and the browser stay undrawn, and the rest is drawn', TIME, async () => {
  const code = `Attune.provide({ year: new Date().getFullYear(), luck: () => Math.random(),
    id: () => crypto.randomUUID(), tongue: navigator.language, here: () => window.location.href,
    ask: () => fetch('/api'), a: 1 })`;
  const names = ['year', 'luck()', 'id()', 'tongue', 'here()', 'ask()', 'a'];
  const { texts, mistakes } = await draw(CLASSIC, { 'site.js': code }, ...names);
  expect([texts.join(''), mistakes]).toEqual(['??????1', []]);
});

test.each([
  [
    CLASSIC,
    `const store = Attune.provide({ a: 1 });\nif (Date.now() % 2) store.a = 2`,
    'site.js:2 It rests on the clock.',
  ],
  [
    CLASSIC,
    `Attune.provide({ a: 1 });\nnew XMLHttpRequest()`,
    "site.js:2 It rests on the browser's XMLHttpRequest.",
  ],
  [
    CLASSIC,
    `Attune.provide({ a: document.URL })`,
    'page.html:2 It rests on the address of the site.',
  ],
  [
    MODULE,
    `\nawait fetch('/api'); Attune.provide({ a: 1 })`,
    'site.js:2 It waits for a server or a timer.',
  ],
  [
    MODULE,
    `\nimport 'https://example.org/a.js'`,
    'site.js:2 It asks a server for https://example.org/a.js.',
  ],
])('a script that needs a browser is left to it: %s %s', TIME, async (tags, code, note) => {
  const drawn = await draw(tags, { 'site.js': code }, 'a', '1');
  expect(drawn).toMatchObject({ texts: ['?', '1'], notes: [note], mistakes: [] });
});

test.each([
  [
    CLASSIC,
    `Attune.provide({\n a: 1,\n b: missing.b })`,
    'site.js:3 The script throws "missing is not defined"',
  ],
  [CLASSIC, `\nthrow 'text'`, 'site.js:2 The script throws "text"'],
  [CLASSIC, `async function main() {\n await 1;\n null.a }\nmain()`, 'site.js:3 The script throws'],
  [CLASSIC, `addEventListener('load', () => {\n null.a })`, 'site.js:2 The script throws'],
  [CLASSIC, `\n\nlet = = 1`, 'site.js:3 It is not JavaScript'],
  [CLASSIC, `\nconst again = () => again();\nagain()`, 'site.js:2 The script throws "Maximum call'],
  [CLASSIC, `\ntry { while (true); } catch {}`, 'site.js:2 The script never ends'],
  [CLASSIC, `Attune.provide({ get a() {\n for (;;) {} } })`, 'site.js:2 The script never ends'],
  [MODULE, `import { fail } from './other.js';\nfail()`, 'other.js:3 The script throws "Sold out"'],
  [MODULE, `\nimport { nothing } from './other.js'; nothing()`, 'site.js:2 No matching export'],
  [MODULE, `\nimport './gone.js'`, 'site.js:2 There is no file /gone.js'],
  [MODULE, `await 1;\nawait new Promise(() => {})`, 'site.js:2 The script never ends'],
  ['<script at-build>\n\nnull.a</script>', '', 'page.html:4 The script throws'],
  ['<script src="gone.js" at-build></script>', '', 'page.html:2 There is no file /gone.js'],
])('a script that fails is named with its line: %s %s', TIME, async (tags, code, mistake) => {
  const other = `export function fail() {\n\n  throw new Error('Sold out') }`;
  const { mistakes } = await draw(tags, { 'site.js': code, 'other.js': other }, 'a');
  expect(mistakes).toEqual([expect.stringContaining(mistake)]);
});
