// @vitest-environment node
// One site, built once, in which each page is a case.
import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { JSDOM } from 'jsdom';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { build } from '../../lib/build.js';
import { filesIn, makeFolder } from '../support/folders.js';

const TAG = '<script src="attune.min.js" defer></script>';
const page = (body) => `<!doctype html><meta charset="utf-8">${TAG}<body>${body}`;

/** Markup, a selector, and the texts of what it is to find. */
const DRAWN = {
  text: ['<p at-state="{ a: 2 }" at-derived="b: a * 2" at-text="b">x</p>', 'p', ['4']],
  attributes: [
    `<a at-bind="href: 'b.html'; title: null" title=t at-class="on: 1">a</a>`,
    'a.on[href="b.html"]:not([title])',
    ['a'],
  ],
  rows: ['<ul at-for="n in 3"><li at-text="n">a<li>b</ul>', 'li', ['1', '2', '3']],
  'table rows': [
    '<table><tbody><template at-for="n in 2"><tr><td at-text="n"></template></table>',
    'td',
    ['1', '2'],
  ],
  branches: ['<p at-if="0">a<p at-else>b</p>', 'p:not([hidden])', ['b']],
  hidden: [
    '<p at-show="0">a</p><p at-show="1" hidden style="color: red; display: none">b</p>',
    'p[hidden]:not([style]), p:not([hidden])[style="color: red;"]',
    ['a', 'b'],
  ],
  json: [
    `<script type="application/json" id="d">["a"]</script><p at-text="$json('#d')[0]"></p>`,
    'p',
    ['a'],
  ],
  file: [
    `<div at-derived="teas: $fetch('data/thé s.json')"><p at-if="$pending('teas')">Wait</p><template at-for="tea in teas"><p at-text="tea"></p></template></div>`,
    'p:not([hidden])',
    ['Thé', '茶'],
  ],
  'the default of stored state': [
    '<p at-state="{ a: 1 }" at-persist="a" at-query="a" at-text="a"></p>',
    'p',
    ['1'],
  ],
  'state beside the clock': [
    '<p at-state="{ now: Date.now(), a: 1 }"><b at-text="a">x</b><b at-text="now">y</b></p>',
    'b',
    ['1', 'y'],
  ],
  'a date in a zone': [
    `<p at-text="new Date('2020-03-01').toLocaleDateString('de', { timeZone: 'UTC' })"></p>`,
    'p',
    ['1.3.2020'],
  ],
  'data that looks like markup': [
    `<p at-text="'<img src=x>&amp;lt;\\r'"></p>`,
    'p, img',
    ['<img src=x>&lt;\r'],
  ],
  'markup without its scripts': [
    `<div at-html="unsafeHTML('<b>a</b><script>b</script>')"></div>`,
    'div *',
    ['a'],
  ],
  'a first line break': [`<pre at-text="'\\na'"></pre>`, 'pre', ['\na']],
  'an SVG tag that closes itself': [
    '<svg><text at-text="1"/><path/></svg>',
    'text, svg > path',
    ['1', ''],
  ],
  fields: [
    `<form at-state="{ a: 'é', b: true, c: 'y' }"><input at-model="a"><input type=checkbox at-model="b"><textarea at-model="a">x</textarea><select at-model="c"><option selected>x<option>y</select></form>`,
    '[value="é"], [checked], textarea, [selected]',
    ['', '', 'é', 'y'],
  ],
  includes: [
    '<nav at-include="parts/menu.html" at-current="on"></nav>',
    'nav a.on[href="includes.html"], nav script, [at-include]',
    ['Here'],
  ],
};

/** Markup that is to stay as it is, and what the summary says of it. */
const UNDRAWN = {
  'a provided name': [
    '<p at-text="user.name" at-cloak>Sample</p><script type="module">Attune.provide({ user: {} })</script>',
    'does not declare "user"',
  ],
  'a provided list': [
    '<ul at-for="a in things"><li at-text="1">a<li>b</ul><script type="module">Attune.provide({ things: [] })</script>',
    'does not declare "things"',
  ],
  'a provided state': [
    '<div at-state="{ a: 1 }"><p at-state="app()" at-text="a">x</p></div>',
    'does not declare "app"',
  ],
  'the browser': [
    `<p at-if="$media('print')">a</p><p at-else at-text="1">b</p>`,
    'rests on $media',
  ],
  'the clock': ['<p at-text="new Date().getFullYear()">2020</p>', 'rests on the clock'],
  chance: ['<p at-text="Math.random()">a</p>', 'rests on chance'],
  language: ['<p at-text="(1000).toLocaleString()">a</p>', "visitor's language"],
  'a time zone': ['<p at-text="new Date(0).getHours()">a</p>', 'time zone'],
  'a server': [
    `<div at-derived="a: $fetch('api').catch(() => 1)"><p at-show="$error('a')">b</p><p at-text="a">c</p></div>`,
    'not a file of the site',
  ],
  'a file that is not JSON': [
    `<p at-derived="a: $fetch('data/bad.json')" at-text="a ?? 'Wait'">c</p>`,
    'not valid JSON',
  ],
  styles: [`<p at-style="color: 'red'">a</p>`, 'inline style'],
  'a property': [`<my-map at-bind="zoom: 3"></my-map>`, 'may be a property'],
  'an event that only browsers know': [
    `<p at-bind="onscrollsnapchange: 'go()'">a</p>`,
    '"onscrollsnapchange" may be an event handler',
  ],
  'an event of the future': [
    `<svg at-bind="ONNEWTHING: 'go()'"></svg>`,
    '"ONNEWTHING" may be an event handler',
  ],
  'rows that need a tbody': [
    '<table><template at-for="n in 2"><tr><td>a</template></table>',
    'in a <table> cannot',
  ],
  'stray text in a table': ['<table>a<tr><td at-text="1"></table>', 'in a table but in no cell'],
  'a player that would start': [
    '<video src="a.webm" at-bind="autoplay: true"></video>',
    'would act on "autoplay"',
  ],
  'a frame that loads once it is shown': [
    '<p style="display: none" at-show="true"><iframe loading="lazy" src="a.html"></iframe></p>',
    '<iframe> would load',
  ],
  'rows with a shadow root': [
    '<ul at-for="n in 2"><li><p><template shadowrootmode="open">a</template></p></ul>',
    'take away the <template>',
  ],
  'a player in the rows of a branch that waits': [
    `<main at-derived="a: $fetch('data/thé s.json')"><div at-if="a"><ul at-for="n in a"><li><video src="a.webm"></video></ul></div></main>`,
    'take away the <video>',
  ],
  'a template with a script': [
    '<template at-if="true"><script>a</script></template>',
    '<script> would act too soon',
  ],
  'too many rows': ['<ul at-for="n in 10001"><li>a</ul>', '10,000 rows'],
  'data that would end its element': [
    `<style at-text="'</style><script>1</script><style>'"></style>`,
    'in a <style> cannot be written',
  ],
};

const INERT = `<p at-state="{ a: 1 }" at-init="a = 2" at-effect="a = 3" at-on="click: a = 4" at-text="a">1</p><script>document.write('b')</script>`;
const HAND_WRITTEN = `\ufeff<!DOCTYPE HTML>\r\n<!--[if IE]><p>old<![endif]-->\r\n<SCRIPT SRC=attune.min.js DEFER></SCRIPT>\r\n<noscript><img src=a.gif></noscript><PRE>\r\n\r\n a &copy;</PRE><P CLASS = 'a'  AT-TEXT=1+1>x<P>b<b><i>c</b></i>`;
const legacy = (charset, bytes) =>
  Buffer.concat([
    Buffer.from(`${charset}${TAG}<p>`),
    Buffer.from(bytes),
    Buffer.from(`<p at-derived="a: $fetch('data/th%C3%A9 s.json')" at-text="a">`),
  ]);
const ENCODED = {
  'windows-1252': [legacy('<meta charset=iso-8859-1>', [0x80]), '€'],
  shift_jis: [legacy('<meta charset=shift_jis>', [0x82, 0xa0]), 'あ'],
  'utf-16le': [Buffer.from(`\ufeff${legacy('', Buffer.from('ü'))}`, 'utf16le'), 'ü'],
  'utf-16be': [Buffer.from(`\ufeff${legacy('', Buffer.from('ü'))}`, 'utf16le').swap16(), 'ü'],
  'koi8-r': [legacy('', [0x61]), 'a'],
};

const pagesOf = (cases, make) =>
  Object.fromEntries(Object.entries(cases).map(([name, [first]]) => [`${name}.html`, make(first)]));
const SITE = {
  ...pagesOf(DRAWN, page),
  ...pagesOf(UNDRAWN, page),
  ...pagesOf(ENCODED, (bytes) => bytes),
  'inert.html': page(INERT),
  'hand.html': HAND_WRITTEN,
  'large.html': page(`<p at-text="1">a</p>${' '.repeat(5_000_000)}`),
  'prefix.html':
    '<script src="attune.min.js" data-prefix="data-x-"></script><p data-x-show="0">a</p>',
  'é/a b/deep.html':
    '<link rel=preload as=script href="../../attune.min.js"><script src="../../attune.min.js?v=1" integrity="sha384-old"></script>',
  'rooted.html': '<script src="/attune.min.js"></script>',
  'based.html': '<base href="data/"><script src="../attune.min.js"></script>',
  'plain.html': Buffer.from('<p at-text="1">\xff\r\n', 'latin1'),
  'parts/menu.html':
    '<a href="../includes.html">Here</a><a href="../text.html">There</a><script>a</script>',
  'data/thé s.json': '["Thé", "茶"]',
  'data/bad.json': '[\n1,]\n',
  '.well-known/a.bin': Buffer.from([0, 255, 13, 10]),
  'attune.min.js': readFileSync('lib/attune.min.js'),
};

let folder;
let summary;
let built;
const html = (path) => String(built[path]);
const textsIn = (markup, selector) =>
  Array.from(
    new JSDOM(markup).window.document.querySelectorAll(selector),
    (element) => element.textContent,
  );

beforeAll(async () => {
  folder = makeFolder(SITE, 'site');
  summary = await build({ from: join(folder, 'site'), out: join(folder, 'out'), quiet: true });
  built = filesIn(join(folder, 'out'));
}, 180_000);
afterAll(() => rmSync(folder, { recursive: true }));

test.each(Object.entries(DRAWN))('draws %s', (name, [, selector, texts]) => {
  const withoutComments = html(`${name}.html`).replace(/<!--.*?-->/gs, '');
  expect(textsIn(withoutComments, selector)).toEqual(texts);
});

test.each(Object.entries(UNDRAWN))(
  'leaves %s as written, and says why',
  (name, [markup, reason]) => {
    expect(html(`${name}.html`)).toBe(page(markup).replace('attune.min.js', summary.script.path));
    expect(summary.undrawn).toContainEqual(
      expect.objectContaining({ reason: expect.stringContaining(reason) }),
    );
  },
);

test('gives each reason on one line', () => {
  expect(summary.undrawn.filter(({ reason }) => reason.includes('\n'))).toEqual([]);
});

test('runs no handler, at-init, at-effect or script', () => {
  expect(html('inert.html')).toContain(INERT);
});

test('changes only what it draws', () => {
  expect(html('hand.html')).toBe(
    HAND_WRITTEN.replace('SRC=attune.min.js', `src="${summary.script.path}"`).replace('>x<', '>2<'),
  );
});

test.each(Object.entries(ENCODED))('keeps a page readable as %s', (encoding, [, text]) => {
  const markup = new TextDecoder(encoding).decode(built[`${encoding}.html`]);
  expect(textsIn(markup, 'p')).toEqual([text, 'Thé,茶']);
});

test('does not draw a page of more than 5 MB', () => {
  expect(html('large.html')).toContain(
    `${summary.script.path}" defer></script><body><p at-text="1">a`,
  );
  expect(summary.undrawn.map(({ reason }) => reason)).toContain(
    'The whole page: It is larger than 5 MB.',
  );
});

test('backs `hidden` with a style sheet, only where it is needed', () => {
  const [, path] = /<link rel="stylesheet" href="(.*?)">/.exec(html('prefix.html'));
  expect(html(path)).toContain('[data-x-show][hidden]');
  expect(html('text.html')).not.toContain('stylesheet');
});

describe('the script tag', () => {
  test('points at one script from every folder, with a true integrity', () => {
    const { path } = summary.script;
    const digest = createHash('sha384').update(built[path]).digest('base64');
    expect(path).toMatch(/^attune\.[\da-f]{10}\.js$/);
    expect(html('é/a b/deep.html')).toBe(
      `<link rel=preload as=script href="../../${path}"><script src="../../${path}" integrity="sha384-${digest}"></script>`,
    );
    expect(html('rooted.html')).toContain(`src="/${path}"`);
    expect(html('based.html')).toContain(`src="../${path}"`);
  });

  test('loads no code for includes, as all are in place', () => {
    expect(summary.includes).toBe(1);
    expect(html(summary.script.path)).not.toContain('An include needs a server');
    expect(html('attune.min.js')).toContain('An include needs a server');
  });
});

test('copies all other files, and leaves the source alone', () => {
  const source = filesIn(join(folder, 'site'));
  expect(Object.keys(source).sort()).toEqual(Object.keys(SITE).sort());
  for (const [path, content] of Object.entries(SITE))
    expect(source[path].equals(Buffer.from(content)), path).toBe(true);
  for (const path of ['plain.html', 'parts/menu.html', '.well-known/a.bin', 'attune.min.js']) {
    expect(built[path].equals(source[path]), path).toBe(true);
  }
});

test('building the output again gives the same files', async () => {
  const again = await build({ from: join(folder, 'out'), out: join(folder, 'again'), quiet: true });
  expect(again.warnings).toEqual([expect.stringContaining('bad.json does not hold JSON')]);
  const files = filesIn(join(folder, 'again'));
  expect(Object.keys(files).filter((path) => !built[path]?.equals(files[path]))).toEqual([]);
}, 180_000);
