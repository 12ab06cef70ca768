import { join } from 'node:path';
import { root } from '../../../scripts/shell.js';
import { listen, serveFolders } from '../../../scripts/static-server.js';
import { test as base, expect } from '../support/index.js';

export { expect };

const BASE_PATH = '/any/base/';

/**
 * A `test` with `visit(path)`, which goes to a page of site/. That folder alone is served, under a
 * base path, and a request for anything that is not in it fails the test.
 */
export const test = base.extend({
  // It outlasts each test, since a page's frames may still be loading when that ends.
  siteOrigin: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from it.
    async ({}, use) => {
      const { origin, close } = await listen(serveFolders({ [BASE_PATH]: join(root, 'site') }));
      await use(origin);
      await close();
    },
    { scope: 'worker' },
  ],

  async visit({ page, siteOrigin }, use) {
    const missing = [];
    page.on('response', (response) => response.status() === 404 && missing.push(response.url()));
    await use((path = '') => page.goto(siteOrigin + BASE_PATH + path));
    expect(missing.filter((url) => !url.endsWith('/favicon.ico'))).toEqual([]);
  },
});

/** An init script that lists in `window.shifts` each node that a layout shift moves. */
export function recordShifts() {
  window.shifts = [];
  new PerformanceObserver((list) => {
    const moved = list.getEntries().flatMap(({ sources }) => sources);
    window.shifts.push(...moved.map(({ node }) => (node?.outerHTML ?? node?.data)?.slice(0, 80)));
  }).observe({ type: 'layout-shift', buffered: true });
}
