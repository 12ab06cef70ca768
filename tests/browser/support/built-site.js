import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/shell.js';
import { listen, serveFolders } from '../../../scripts/static-server.js';
import { makeFolder } from '../../support/folders.js';

/** The fitted script, in a URL. */
export const BUILT_SCRIPT = /attune\.[\da-f]{10}\.js$/;

/**
 * Builds a site of these files, and serves it both as written and as built. Resolves to
 * `{ plain, built, summary, close }`, where the first two are origins. The script has `Attune.Q`.
 */
export async function serveBuilt(files, headers = {}) {
  const { build } = await import('../../../lib/build.js');
  const folder = makeFolder(files, 'plain');
  const [from, out] = ['plain', 'built'].map((name) => join(folder, name));
  const summary = await build({ from, out, with: 'Q', quiet: true });
  const servers = await Promise.all(
    [from, out].map((site) =>
      listen(serveFolders({ '/lib/': join(root, 'lib'), '/': site }, headers)),
    ),
  );
  async function close() {
    await Promise.all(servers.map((server) => server.close()));
    rmSync(folder, { recursive: true });
  }
  return { plain: servers[0].origin, built: servers[1].origin, summary, close };
}

/** Holds back the requests for a URL until the result is called. */
export async function holdBack(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

/** Waits until the page is parsed and painted, and adds up its layout shifts from then on. */
export async function watchShifts(page) {
  await page.waitForFunction(() => document.readyState !== 'loading');
  await nextPaint(page);
  await page.evaluate(() => {
    window.shifts = [];
    window.shiftObserver = new PerformanceObserver((list) =>
      window.shifts.push(...list.getEntries()),
    );
    window.shiftObserver.observe({ type: 'layout-shift' });
  });
  return async () => {
    await nextPaint(page);
    return page.evaluate(() =>
      [...window.shifts, ...window.shiftObserver.takeRecords()].reduce(
        (sum, { value }) => sum + value,
        0,
      ),
    );
  };
}

function nextPaint(page) {
  return page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}
