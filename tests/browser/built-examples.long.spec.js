// Every example of the manual and of the site does the same as written and as built. The two run
// side by side, get the same input, and must show the same after each step.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { root } from '../../scripts/shell.js';
import { bodyOf, findExamples, readDocs } from '../../scripts/site/doc-examples.js';
import { shopFiles } from '../../scripts/site/shop.js';
import { NEIGHBOURS } from '../../site/playground/example-page.js';
import { filesIn } from '../support/folders.js';
import { BUILT_SCRIPT, holdBack, serveBuilt, watchShifts } from './support/built-site.js';
import { expect, test } from './support/index.js';

const MOST_STEPS = 8;

/** What a build cannot know, and so may change the page when the script comes. */
const BEYOND_A_BUILD =
  /<script(?! type="application\/json")(?![^>]*attune)|at-(init|effect|cloak|component|style|include|query)|enter-view|style:|<dialog|popover|Date|random|Locale|\$(media|viewport|location|form|id|refs|el)\b/;

const read = (path) => readFileSync(join(root, path));

/** A site that loads Attune with a script tag takes its exports from the global. */
const withGlobal = (text) =>
  text
    .replace(/import (\{[^}]*\}) from 'attune'/g, 'const $1 = Attune')
    .replaceAll("'attune/worker'", "'/lib/worker.js'");

function siteOfDoc(markdown) {
  const { examples, files } = findExamples(marked.lexer(markdown));
  // A page for each item has no one built page to compare with.
  const single = examples.filter((example) => !bodyOf(example).includes('at-page-for'));
  const pages = single.map((example, index) => [
    `example-${index + 1}.html`,
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Example</title>
    <script src="attune.min.js" defer></script></head><body>${withGlobal(bodyOf(example))}</body></html>`,
  ]);
  const neighbours = Object.entries(NEIGHBOURS).filter(([name]) => markdown.includes(name));
  return {
    pages: pages.map(([path]) => path),
    files: () =>
      Object.fromEntries([
        ...neighbours.map(([name, path]) => [name, read(`node_modules/${path}`)]),
        ...Array.from(files, ([path, text]) => [path, withGlobal(text)]),
        ...['attune.min.js', 'attune.dev.js', 'attune.worker.min.js'].map((name) => [
          name,
          read(`lib/${name}`),
        ]),
        ...pages,
      ]),
  };
}

function siteOfExample(name) {
  const own = Object.entries(filesIn(join(root, 'site/examples', name)));
  const files = Object.fromEntries(own.map(([path, bytes]) => [`examples/${name}/${path}`, bytes]));
  files['examples/example.css'] = read('site/examples/example.css');
  return { pages: [`examples/${name}/index.html`], files: () => files };
}

const SITES = [
  ...readDocs().map(({ path, markdown }) => [path, siteOfDoc(markdown)]),
  ...['components', 'editable-list', 'todomvc'].map((name) => [
    `site/examples/${name}`,
    siteOfExample(name),
  ]),
  ['site/examples/shop', { pages: ['index.html', 'cart.html'], files: shopFiles }],
];

/** Runs in both pages before their scripts. */
function levelTheGround() {
  let seed = 1;
  Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  // The last listener, so that what Attune does with a link or a form still happens.
  const stay = (event) =>
    addEventListener(event.type, () => event.preventDefault(), { once: true });
  addEventListener('submit', stay, true);
  addEventListener('click', (event) => event.target.closest?.('a') && stay(event), true);
  // Where an expression would go counts as something that a visitor sees.
  navigation.addEventListener('navigate', (event) => {
    if (event.destination.sameDocument) return;
    event.preventDefault();
    window.destination = event.destination.url.replace(location.origin, '');
  });
}

/** All that a visitor can see of the page, less what a build may spell differently. */
function look() {
  const describe = (element) => {
    const { localName, classList, value, checked, disabled, ariaCurrent } = element;
    const link = element.href?.replace?.(location.origin, '');
    return [localName, [...classList].sort(), value, checked, disabled, ariaCurrent, link]
      .join(' ')
      .trim();
  };
  const shown = [...document.body.querySelectorAll('*')].filter((element) =>
    element.checkVisibility(),
  );
  // biome-ignore lint/performance/useDomNodeTextContent: only what is rendered counts
  const text = document.body.innerText.replaceAll(location.origin, '').replace(/\s+/g, ' ');
  return [text, location.search, window.destination, ...shown.map(describe)];
}

/** Uses the control of this number, and says whether there is one. */
function useControl(number) {
  const controls = document.querySelectorAll('button, input, select, textarea, summary, a');
  const control = [...controls].filter((element) => element.checkVisibility())[number];
  if (!control) return false;
  if (control.localName === 'select') control.selectedIndex = control.length - 1;
  else if (/^(text|search|email|textarea|number|range)/.test(control.type)) control.value = '2';
  else if (control.type !== 'file') return control.click() ?? true;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}

async function compare(context, site, path, source) {
  const [plain, built] = [await context.newPage(), await context.newPage()];
  const both = (work) => Promise.all([plain, built].map(work));
  const expectTheSame = (step) =>
    expect(async () => {
      const [expected, found] = await both((page) => page.evaluate(look));
      expect(found, `${path}, ${step}`).toEqual(expected);
    }).toPass({ timeout: 10_000 });
  const settle = () => both((page) => page.evaluate(() => Attune.Q.idle()));

  await plain.goto(`${site.plain}/${path}`);
  const release = await holdBack(built, BUILT_SCRIPT);
  await built.goto(`${site.built}/${path}`, { waitUntil: 'commit' });
  const shift = BEYOND_A_BUILD.test(source) ? undefined : await watchShifts(built);
  if (shift) {
    await plain.evaluate(() => Attune.Q.idle());
    await expectTheSame('before the script');
  }
  release();
  await built.waitForLoadState();
  await settle();
  await expectTheSame('at the start');
  if (shift) expect(await shift(), `${path}, layout shift`).toBe(0);

  for (let number = 0; number < MOST_STEPS; number++) {
    const [wasUsed] = await both((page) => page.evaluate(useControl, number));
    if (!wasUsed) break;
    await settle();
    await expectTheSame(`after control ${number + 1}`);
  }
  await both((page) => page.close());
}

for (const [name, { pages, files }] of SITES.filter(([, { pages }]) => pages.length > 0)) {
  test(`${name} does the same when built`, async ({ context, errors }) => {
    test.setTimeout(300_000);
    await context.addInitScript(levelTheGround);
    await context.clock.setFixedTime('2026-01-15T12:00:00Z');
    const sources = files();
    const site = await serveBuilt(sources);
    for (const path of pages) {
      await compare(context, site, path, String(sources[path]));
      // A control may ask a server that is not there. Then both pages report it.
      const reports = (await errors.take()).map(
        ({ attribute, source }) => `${attribute}=${source}`,
      );
      const unpaired = reports.filter(
        (report) => reports.filter((other) => other === report).length % 2,
      );
      expect(unpaired, path).toEqual([]);
    }
    await site.close();
  });
}
