// The two waits of `attune dev`, in a real browser: for the first page, and for a save to show.
// To run it alone: node bench/dev.js [numbers of pages]
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { quickChromiumOptions } from '../scripts/browsers.js';
import { runDev } from '../tests/support/dev-server.js';
import { makeFolder } from '../tests/support/folders.js';

const SAVES = 9;

const times = (length, make) => Array.from({ length }, (_item, index) => make(index + 1));
const PARAGRAPH = `<p>${'A pot of tea, left to draw, is better than one that is hurried. '.repeat(4)}<a href="1.html">More</a></p>`;

/** About 40 kB, with a shared header and 20 rows from a file. */
const pageOf = (title) => `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Tea</title><script src="attune.min.js" defer></script></head>
<body>
<header at-include="header.html"></header>
<main at-derived="teas: $fetch('teas.json')">
  <h1>${title}</h1>
  ${times(140, () => PARAGRAPH).join('\n')}
  <ul at-for="tea in teas" at-key="tea.id"><li at-text="tea.name"></li></ul>
</main>
</body>
</html>`;

async function timeSave(tab, file, title) {
  const start = performance.now();
  writeFileSync(file, pageOf(title));
  await tab.waitForFunction((title) => document.querySelector('h1')?.textContent === title, title);
  const ms = performance.now() - start;
  await tab.waitForLoadState();
  return ms;
}

async function measure(browser, pages) {
  const folder = makeFolder({
    'header.html': '<nav at-current="active"><a href="1.html">First</a></nav>',
    'teas.json': JSON.stringify(times(20, (id) => ({ id, name: `Tea ${id}` }))),
    ...Object.fromEntries(times(pages, (number) => [`${number}.html`, pageOf(`Page ${number}`)])),
  });
  const tab = await browser.newPage();
  const start = performance.now();
  const dev = await runDev(folder, []);
  try {
    const html = await (await tab.goto(`${dev.url}1.html`, { waitUntil: 'commit' })).text();
    const firstPageMs = performance.now() - start;
    if (!html.includes('Tea 20')) throw new Error(`The page was not drawn. ${dev.said()}`);
    await tab.waitForLoadState();
    const saves = [];
    for (const title of times(SAVES, (number) => `Save ${number}`)) {
      saves.push(await timeSave(tab, join(folder, '1.html'), title));
    }
    saves.sort((a, b) => a - b);
    return { pages, firstPageMs, saveMs: saves[(SAVES - 1) / 2], slowestSaveMs: saves.at(-1) };
  } finally {
    await tab.close();
    await dev.stop();
    rmSync(folder, { recursive: true });
  }
}

/** `{ pages, firstPageMs, saveMs, slowestSaveMs }` for each size of site. lib/ must have been built. */
export async function measureDev(sizes = [10, 1000]) {
  const browser = await chromium.launch(quickChromiumOptions());
  try {
    const results = [];
    for (const pages of sizes) results.push(await measure(browser, pages));
    return results;
  } finally {
    await browser.close();
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const sizes = process.argv.slice(2).map(Number);
  console.table(await measureDev(sizes.length > 0 ? sizes : undefined));
}
