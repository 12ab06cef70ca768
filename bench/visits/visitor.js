// Visits a page for the first time: in a new browser context, with nothing cached or compiled.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { contentType, listen } from '../../scripts/static-server.js';
import { quiet } from './quiet.js';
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

/** Runs in the page. A desktop's time counts from the page's last byte, which leaves out set-up. */
async function readClock([isPhone, limit]) {
  const tooLate = new Promise((_resolve, reject) =>
    setTimeout(reject, limit, new Error('The page never showed its state')),
  );
  const { shownAt, shift } = await Promise.race([window.finished, tooLate]);
  const [{ responseEnd }] = performance.getEntriesByType('navigation');
  return { total: isPhone ? shownAt : shownAt - responseEnd, shift };
}

/** Starts a server of gzipped sites. `visit(library, { page, isPhone })` gives one sample. */
export async function startVisitor(browser) {
  const parent = mkdtempSync(join(tmpdir(), 'attune-bench-'));
  const files = new Map();
  const paths = new Map();
  const server = await listen(({ url }, response) => {
    const headers = { 'content-type': contentType(url), 'content-encoding': 'gzip' };
    if (files.has(url)) response.writeHead(200, headers).end(files.get(url));
    else response.writeHead(404).end();
  });

  function urlOf(library, pageName) {
    const key = `${library} ${pageName}`;
    if (!paths.has(key)) {
      const folder = writeSite(parent, library, pageName);
      for (const name of readdirSync(folder)) {
        const bytes = gzipSync(readFileSync(join(folder, name)), { level: 9 });
        files.set(`/${basename(folder)}/${name}`, bytes);
      }
      paths.set(key, `/${basename(folder)}/index.html`);
    }
    return server.origin + paths.get(key);
  }

  async function visit(library, { page: pageName, isPhone }) {
    const url = urlOf(library, pageName);
    const context = await browser.newContext(isPhone ? { viewport: PHONE.screen } : {});
    try {
      const page = await context.newPage();
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      // First, since slowing the processor down keeps a core busy.
      await quiet();
      if (isPhone) await slowDown(page);
      await page.goto(url);
      const sample = await page.evaluate(readClock, [isPhone, VISIT_LIMIT_MS]);
      if (faults.length > 0) throw new Error(faults[0]);
      return sample;
    } finally {
      await context.close();
    }
  }

  async function close() {
    await server.close();
    rmSync(parent, { recursive: true });
  }
  return { visit, close };
}
