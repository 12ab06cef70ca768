// @vitest-environment node
// Pages are drawn one after another in one window. None may tell which came before it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { beforeAll, describe, expect, test } from 'vitest';
import { build } from '../../lib/build.js';
import { filesIn, makeFolder } from '../support/folders.js';

const TAG = '<script src="/attune.min.js"></script>';
const page = (body) => `<!doctype html>${TAG}<body>${body}`;
const SORTED = `<p at-text="['z', 'ä'].sort((a, b) => a.localeCompare(b))"></p>`;
const FETCHED = `<p at-derived="a: $fetch('a.json')" at-text="a"></p>`;
/** What is drawn here depends on the style sheets. */
const STYLED = `<div contenteditable at-state="{ a: 'b' }" at-model="a"></div>`;
const BY_CLASS = `<script type="application/json" class="data">1</script><p at-text="$json('.DATA')">0</p>`;

/** Each page, and the text of its paragraphs. Most try to leave something for the next. */
const PAGES = {
  'no doctype': [`${TAG}<p>a<table><tr><td at-text="1"></table>${STYLED}`, ['a1']],
  'a doctype': [page(`<p>a<table><tr><td at-text="1"></table>${BY_CLASS}`), ['a', '0']],
  'a base and a language': [
    `<html lang="sv"><base href="data/">${TAG}${FETCHED}${SORTED}`,
    ['in data', 'z,ä'],
  ],
  'no base or language': [page(FETCHED + SORTED), ['at the root', 'ä,z']],
  'a change to a global': [page('<p at-text="[].push.call(Math, 1)">x</p>'), ['x']],
  'a look at that global': [page('<p at-text="Math[0] ?? 2"></p>'), ['2']],
  // Attune would wait for an async function, but knows nothing of this chain.
  'work that ends late': [
    page(`<div at-state="{ late: false, async start() {}, run() { Array(5000).fill(0).reduce((step) => step.then(() => 0), this.start()).then(() => this.late = true) } }"
      at-class="busy: !run()"><div at-if="late"><template at-portal="body"><p>Late</p></template></div></div>
      <p at-if="unknown">x</p>`),
    ['x'],
  ],
  'variables, an id and styles': [
    `<html at-state="{ a: 1 }">${TAG}<style>div { white-space: nowrap }</style>
      <script type="application/json" id="d">3</script><p at-text="a + $json('#d')"></p>`,
    ['4'],
  ],
  'a look at those': [page(`<p at-text="a">x</p><p at-text="$json('#d')">y</p>`), ['x', 'y']],
  'another prefix': [
    '<script src="/attune.min.js" data-prefix="x-"></script><p x-text="1"></p><p at-text="2">x</p>',
    ['1', 'x'],
  ],
  'a promise that never settles': [
    page('<p at-derived="a: ({ then: () => 0 })" at-text="a">x</p><p at-text="1">y</p>'),
    ['x', 'y'],
  ],
  'markup that jsdom cannot read': [page('<p>x</p><table>a<tr><td at-text="1"></table>'), ['x']],
  'rows and a group of radios': [
    page(`<div at-state="{ a: 2 }" at-for="n in 2">
      <p><input type="radio" at-bind="value: n" at-model="a"><b at-text="n"></b></p></div>`),
    ['1', '2'],
  ],
};

const LINKED = `<p at-state="{ q: '' }" at-query="q" at-text="$link({ q: 'a' }).endsWith('?q=a')">x</p>`;
const STORED = '<div at-if="a"><template at-if="true"><img src="a.png"></template></div>';

const withMethod = (code) =>
  page(`<script at-build>${code}</script><p at-text="'a'.label()">x</p>`);

/** These try to leave something in Attune itself, which goes on to the next page. */
const MORE_PAGES = {
  'a change to Object': [page('<p at-text="[].push.call(Object, 1)">x</p>'), ['x']],
  'a look at Object': [page('<p at-text="Object[0] ?? 2"></p>'), ['2']],
  'a link under a base': [`<base href="data/">${TAG}${LINKED}`, ['x']],
  'a link': [page(LINKED), ['true']],
  'over half of the rows allowed': [page('<p at-for="n in 5001"><!--.--></p>'), ['']],
  'a stored variable': [page(`<div at-state="{ a: 1 }" at-persist="a">${STORED}</div>`), []],
  'that variable, not stored': [page(`<div at-state="{ a: 1 }">${STORED}</div>`), []],
  'a script that provides': [
    page(`<script at-build>Attune.provide({ given: 5 })</script><p at-text="given">x</p>`),
    ['5'],
  ],
  'a look at what it gave': [page('<p at-text="given">x</p>'), ['x']],
  'a method for all strings': [withMethod(`String.prototype.label ??= () => 'Tee'`), ['Tee']],
  'that method for good': [
    withMethod(`Object.defineProperty(String.prototype, 'label', { value: () => 'Thé' })`),
    ['Thé'],
  ],
  'a call of that method': [withMethod(''), ['x']],
  'a change to a method': [
    withMethod(`String.prototype.label = () => 'a'.at(0); String.prototype.at = () => 'b'`),
    ['b'],
  ],
  'a call of the changed one': [page(`<p at-text="'a'.at(0)">x</p>`), ['a']],
};

/** Builds the texts as pages, in that order. Up to 25 get one worker. */
async function builtInOrder(texts, others) {
  const pathAt = (index) => `${100 + index}.html`;
  const pages = texts.map((text, index) => [pathAt(index), text]);
  const folder = makeFolder({ ...Object.fromEntries(pages), ...others }, 'site');
  try {
    await build({ from: join(folder, 'site'), out: join(folder, 'out'), quiet: true });
    const built = filesIn(join(folder, 'out'));
    return pages.map(([path]) => String(built[path]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe.each([
  ['in one window', PAGES],
  ['by one copy of Attune', MORE_PAGES],
])('drawn %s', (_title, pages) => {
  // Each page is there twice, the second time in reverse order. The last needs no second time.
  const names = Object.keys(pages);
  const order = [...names, ...names.toReversed().slice(1)];
  let built;
  beforeAll(async () => {
    const data = { 'a.json': '"at the root"', 'data/a.json': '"in data"' };
    built = await builtInOrder(
      order.map((name) => pages[name][0]),
      data,
    );
  }, 180_000);

  test.each(names)('a page with %s is the same whatever came before it', (name) => {
    const [first, second] = [order.indexOf(name), order.lastIndexOf(name)].map((at) => built[at]);
    expect(second).toBe(first);
    const { document } = new JSDOM(first).window;
    expect(Array.from(document.querySelectorAll('p'), (p) => p.textContent)).toEqual(
      pages[name][1],
    );
  });
});
