// The two waits of `attune dev`, in a real browser: for the first page, and for a save to show.
// To run it alone: node bench/dev.js [numbers of pages]
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { quickChromiumOptions } from '../scripts/browsers.js';
import { runDev } from '../tests/support/dev-server.js';
import { makeFolder } from '../tests/support/folders.js';
import { articles } from './build-sites.js';

const SAVES = 9;

async function timeSave(tab, file, title) {
  const start = performance.now();
  writeFileSync(file, readFileSync(file, 'utf8').replace(/<h1>[^<]*/, `<h1>${title}`));
  await tab.waitForFunction((title) => document.querySelector('h1')?.textContent === title, title);
  const ms = performance.now() - start;
  await tab.waitForLoadState();
  return ms;
}

async function measure(browser, pages) {
  const folder = makeFolder(articles(pages));
  const tab = await browser.newPage();
  const start = performance.now();
  const dev = await runDev(folder, []);
  try {
    const html = await (await tab.goto(`${dev.url}pages/1.html`, { waitUntil: 'commit' })).text();
    const firstPageMs = performance.now() - start;
    if (!html.includes('Tea 20')) throw new Error(`The page was not drawn. ${dev.said()}`);
    await tab.waitForLoadState();
    const saves = [];
    for (let save = 1; save <= SAVES; save++) {
      saves.push(await timeSave(tab, join(folder, 'pages/1.html'), `Save ${save}`));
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
