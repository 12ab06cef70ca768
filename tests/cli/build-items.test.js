// @vitest-environment node
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { build } from '../../lib/build.js';
import { filesIn, makeFolder } from '../support/folders.js';

const TAG = '<script src="/attune.min.js"></script>';
const HOSTILE = `</title></script><!--<script>"'><img src=x onerror=alert(1)> &amp; <meta charset=koi8-r> 茶`;
const TEAS = [
  { name: 'Grüner Tee (100 g)', summary: 'Mild', kind: 'green' },
  { name: 'Assam', summary: HOSTILE, kind: 'black' },
];

const list = (attributes, body = '') => `<!doctype html><html ${attributes}>${TAG}<body>${body}`;

const SITE = {
  'teas.json': JSON.stringify(TEAS),
  'teas/tea.html': `<!doctype html>
<html lang="en" at-page-for="(tea, i) in $fetch('../teas.json')" at-key="$slug(tea.name)">
<title at-text="tea.summary">A tea</title>${TAG}
<meta name="description" at-bind="content: tea.summary">
<script type="application/ld+json" at-text="JSON.stringify({ description: tea.summary })"></script>
<h1 at-text="i + tea.name">Sample</h1><nav at-current><a href="assam.html">Assam</a></nav>`,
  'numbered/page.html': list(
    `at-derived="teas: $fetch('../teas.json')" at-state="{ size: 1 }" at-page-for="n in Math.ceil(teas.length / size)"`,
    '<ul at-for="tea in teas.slice(n - size, n)"><li at-text="tea.name"></li></ul>',
  ),
  'languages/index.html': `<!doctype html><meta charset="utf-8"><title at-text="text">x</title>${TAG}
<body at-page-for="(text, code) in { index: 'Hello', de: 'Grüß dich' }" at-state="{ loud: text + '!' }"><p at-text="code + loud">`,
  'none/controls.html': list(
    `at-page-for="n in 1"`,
    `<p at-bind="title: '\\0'"></p><b at-text="n"></b>`,
  ),
  'none/page.html': list('at-page-for="n in []"'),
  'provided/page.html': list(
    'at-page-for="kind in kinds"',
    `<script at-build>Attune.provide({ kinds: ['white'] })</script><p at-text="kind"></p>`,
  ),
};

describe('a site with a page for each item', () => {
  let folder;
  let built;
  const page = (path) => new JSDOM(built[path]).window.document;
  beforeAll(async () => {
    folder = makeFolder(SITE, 'site');
    await build({ from: join(folder, 'site'), out: join(folder, 'out'), quiet: true });
    built = filesIn(join(folder, 'out'));
  }, 180_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  test('has the pages in the folder of their file, and not that file', () => {
    expect(Object.keys(built).filter((path) => path.endsWith('.html'))).toEqual([
      'languages/de.html',
      'languages/index.html',
      'none/1.html',
      'numbered/1.html',
      'numbered/2.html',
      'provided/white.html',
      'teas/assam.html',
      'teas/gruner-tee-100-g.html',
    ]);
  });

  test('draws each from its own item, at its own address, and carries no other', () => {
    expect(page('teas/gruner-tee-100-g.html').querySelector('h1').textContent).toBe(
      '0Grüner Tee (100 g)',
    );
    expect(page('teas/gruner-tee-100-g.html').querySelector('[aria-current]')).toBeNull();
    expect(page('teas/assam.html').querySelector('[aria-current]').textContent).toBe('Assam');
    expect(String(built['teas/assam.html'])).not.toMatch(/Mild|green/);
  });

  test('keeps data as text, in a page that names no encoding too', () => {
    const assam = page('teas/assam.html');
    const ld = assam.querySelector('[type="application/ld+json"]');
    expect(assam.title).toBe(HOSTILE);
    expect(assam.querySelector('[name=description]').content).toBe(HOSTILE);
    expect(JSON.parse(ld.textContent)).toEqual({ description: HOSTILE });
    expect(JSON.parse(assam.body.getAttribute('data-attune-item'))).toEqual([TEAS[1], 1]);
    expect(assam.querySelectorAll('img, [charset]')).toHaveLength(0);
  });

  test('sees the state and the derived variables of its element, and they see the item', () => {
    expect(page('numbered/2.html').querySelector('ul').textContent).toBe('Assam');
    expect(page('languages/de.html').title).toBe('Grüß dich');
    expect(page('languages/de.html').querySelector('p').textContent).toBe('deGrüß dich!');
  });

  test('draws the rest of a page where an attribute cannot hold its data', () => {
    expect(page('none/1.html').querySelector('b').textContent).toBe('1');
  });

  test('is the same when it is built again', async () => {
    await build({ from: join(folder, 'out'), out: join(folder, 'again'), quiet: true });
    const again = filesIn(join(folder, 'again'));
    for (const path of ['teas/assam.html', 'numbered/2.html', 'languages/index.html']) {
      expect(String(again[path])).toBe(String(built[path]));
    }
  }, 180_000);
});

describe('the build stops', () => {
  const keyed = (keys) =>
    `at-page-for='tea in ${JSON.stringify(keys.map((id) => ({ id })))}' at-key="tea.id"`;
  const MISTAKES = {
    'a missing key': [keyed(['a', null]), 'Item 2 ({"id":null}) has no key'],
    'an empty key': [keyed(['']), 'Item 1 ({"id":""}) has no key'],
    'no at-key': ['at-page-for="tea in [{ id: 1 }]"', 'Item 1 ({"id":1}) has no key'],
    'a key in another case': [
      keyed(['Tee', 'tEE']),
      'Item 2 ({"id":"tEE"}) has the key "tEE", so it would replace the page of item 1',
    ],
    'a key with accents apart': [keyed(['é', 'e\u0301']), 'would replace the page of item 1'],
    'a key that climbs': [keyed(['../up']), '"../up", which is no plain file name'],
    'a key with a backslash': [keyed(['a\\b']), 'which is no plain file name'],
    'a hidden name': [keyed(['.a']), 'which is no plain file name'],
    'the name of a device': [keyed(['NUL']), 'which is no plain file name'],
    'a long key': [keyed(['茶'.repeat(90)]), 'which is no plain file name'],
    'a file of the site': [keyed(['About']), "would replace the site's file about.html"],
    'a key that fails': ['at-page-for="tea in [{}]" at-key="tea.a.b"', 'Item 1 ({}): '],
    'an item that is no data': [
      'at-page-for="tea in [{ at: new Date(0) }]" at-key="1"',
      'Item 1: It holds a Date',
    ],
    'a list from a server': [`at-page-for="tea in $fetch('/api')"`, 'It asks a server for /api'],
    'a list that rests on the clock': [
      'at-page-for="n in Date.now() % 3"',
      'It rests on the clock',
    ],
    'an empty file': [`at-page-for="tea in $fetch('/empty.json')"`, 'There is no list'],
    'a misspelt field': ['at-page-for="tea in ({ teas: [1] }).taes"', 'There is no list'],
    'a list from a script': ['at-page-for="tea in teas"', 'give that script at-build'],
    'a file that is not JSON': [`at-page-for="tea in $fetch('/bad.json')"`, 'is not valid JSON'],
  };
  let folder;
  let lines;
  beforeAll(async () => {
    const pages = Object.entries(MISTAKES).map(([name, [value]]) => [
      `${name}/page.html`,
      `<!doctype html>\n<html ${value}><meta charset="utf-8">${TAG}`,
    ]);
    const twins = { 'a.html': list(keyed(['x'])), 'b.html': list(keyed(['y', 'X'])) };
    const others = {
      'a file of the site/about.html': 'About',
      'bad.json': '[1,]',
      'empty.json': '',
      ...twins,
    };
    folder = makeFolder({ ...Object.fromEntries(pages), ...others }, 'site');
    const options = { from: join(folder, 'site'), out: join(folder, 'out'), quiet: true };
    lines = (await build(options).catch(({ message }) => message)).split('\n');
  }, 180_000);
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(Object.keys(MISTAKES))('for %s', (name) => {
    const said = lines.filter((line) =>
      line.includes(`${join(name, 'page.html')}:2:7: at-page-for: `),
    );
    expect(said.join('\n')).toContain(MISTAKES[name][1]);
  });

  test('for two files that make one page', () => {
    expect(lines.join('\n')).toContain(
      'Item 2 ({"id":"X"}) would replace X.html, which a.html makes.',
    );
  });
});
