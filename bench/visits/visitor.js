// Visits a page for the first time: in a new browser context, with nothing cached or compiled.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { contentType, listen } from '../../scripts/static-server.js';
import { BASELINE } from '../contenders.js';
import { quiet } from './quiet.js';
import { clickUntilItWorks, watchLoading } from './shop/clocks.js';
import { expectSameShop } from './shop/same-shop.js';
import { writeSite } from './sites.js';

/** Lighthouse's mobile profile. */
const PHONE = {
  screen: { width: 412, height: 823 },
  slowdown: 4,
  network: { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 },
};
const VISIT_LIMIT_MS = 60_000;

async function slowDown(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', PHONE.network);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: PHONE.slowdown });
}

/** Runs in the page, and gives what its clock has measured. */
async function readClock(limit) {
  const tooLate = new Promise((_resolve, reject) =>
    setTimeout(reject, limit, new Error('The page never showed its state')),
  );
  const figures = await Promise.race([window.finished, tooLate]);
  const [{ responseEnd }] = performance.getEntriesByType('navigation');
  return { ...figures, responseEnd };
}

/** Starts a server of gzipped sites. `visit(library, { page, isPhone })` gives one sample. */
export async function startVisitor(browser) {
  const parent = mkdtempSync(join(tmpdir(), 'attune-bench-'));
  const files = new Map();
  const urls = new Map();
  const server = await listen(({ url }, response) => {
    const [path] = url.split('?');
    const headers = { 'content-type': contentType(path), 'content-encoding': 'gzip' };
    if (files.has(path)) response.writeHead(200, headers).end(files.get(path));
    else response.writeHead(404).end();
  });

  async function publish(site, library, pageName) {
    const folder = join(parent, site);
    await writeSite(folder, library, pageName);
    for (const path of readdirSync(folder, { recursive: true })) {
      if (!statSync(join(folder, path)).isFile()) continue;
      const bytes = gzipSync(readFileSync(join(folder, path)), { level: 9 });
      files.set(`/${site}/${path.replaceAll('\\', '/')}`, bytes);
    }
    const url = `${server.origin}/${site}/index.html`;
    if (pageName === 'shop' && library !== BASELINE) {
      await expectSameShop(browser, [await urlOf(BASELINE, pageName), url], PHONE.screen);
    }
    return url;
  }

  function urlOf(library, pageName) {
    const site = `${library}-${pageName}`;
    if (!urls.has(site)) urls.set(site, publish(site, library, pageName));
    return urls.get(site);
  }

  /** `clock` is for a page that has none of its own. */
  async function load(url, isPhone, clock) {
    const context = await browser.newContext(isPhone ? { viewport: PHONE.screen } : {});
    try {
      const page = await context.newPage();
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      if (clock) await page.addInitScript(clock);
      // First, since slowing the processor down keeps a core busy.
      await quiet();
      if (isPhone) await slowDown(page);
      await page.goto(url);
      const sample = await page.evaluate(readClock, VISIT_LIMIT_MS);
      // A page may complain of a click that comes too early. The visit that only watches may not.
      if (faults.length > 0 && clock !== clickUntilItWorks) throw new Error(faults[0]);
      return sample;
    } finally {
      await context.close();
    }
  }

  async function visit(library, { page: pageName, isPhone }) {
    const url = await urlOf(library, pageName);
    if (pageName === 'shop') {
      // Two visits, since the clicks would change what the first one watches.
      const loading = await load(url, isPhone, watchLoading);
      return { ...loading, ...(await load(url, isPhone, clickUntilItWorks)) };
    }
    const { shownAt, responseEnd } = await load(url, isPhone);
    // A desktop's time counts from the page's last byte, which leaves out set-up.
    return { total: isPhone ? shownAt : shownAt - responseEnd };
  }

  async function close() {
    await server.close();
    rmSync(parent, { recursive: true });
  }
  return { visit, close };
}
