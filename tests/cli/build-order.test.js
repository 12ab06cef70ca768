// @vitest-environment node
// Pages are drawn one after another in one window. None may tell which came before it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';
import { afterAll, beforeAll, expect, test } from 'vitest';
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

// Each page is there twice, the second time in reverse order. So few pages get one worker.
const names = Object.keys(PAGES);
const order = [...names, ...names.toReversed()];
const pathAt = (index) => `${100 + index}.html`;

let folder;
let built;
beforeAll(async () => {
  const pages = order.map((name, index) => [pathAt(index), PAGES[name][0]]);
  const data = { 'a.json': '"at the root"', 'data/a.json': '"in data"' };
  folder = makeFolder({ ...Object.fromEntries(pages), ...data }, 'site');
  await build({ from: join(folder, 'site'), out: join(folder, 'out'), quiet: true });
  built = filesIn(join(folder, 'out'));
}, 180_000);
afterAll(() => rmSync(folder, { recursive: true }));

test.each(names)('a page with %s is the same whatever came before it', (name) => {
  const [first, second] = [order.indexOf(name), order.lastIndexOf(name)].map((index) =>
    String(built[pathAt(index)]),
  );
  expect(second).toBe(first);
  const { document } = new JSDOM(first).window;
  expect(Array.from(document.querySelectorAll('p'), (p) => p.textContent)).toEqual(PAGES[name][1]);
});
