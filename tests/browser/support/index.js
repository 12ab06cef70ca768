/**
 * Playwright's `test` and `expect`, with these fixtures.
 *
 * `open(body, options?)` serves a whole page around that HTML, goes there and waits until Attune
 * is idle. `open.serve(path, body, options?)` only serves it, for a page that is reached later.
 *   - `head`: more HTML for the head, placed before Attune's deferred script.
 *   - `build`: the file of lib/ to load, by default 'attune.min.js'; `null` loads none.
 *   - `csp`: `true` for STRICT_CSP, or a policy. Without it, the page has an import map for
 *     `attune`. With it, put scripts in files: `server.route('/app.js', '…')`.
 *   - `path`: where the page lives, by default '/'. It may have a query and a hash.
 *
 * `idle(otherPage?)` awaits `Q.idle()`: that of `window.Attune`, or else that of the module.
 *
 * `server` is a real HTTP server on loopback, new for each test. It serves /lib/, /node_modules/,
 * /site/ and /tests/ from disk.
 *   - `server.route(path, reply, { headers, status }?)`. The reply is a string, a Buffer, data to
 *     send as JSON, or a function `(request, response)`, maybe async, that returns one of those or
 *     writes Node's response itself. The request also has `path`, `query` and `body` (text). The
 *     content type follows the path's extension, and is HTML when there is none.
 *   - `server.url(path)`, `server.origin`, and `server.close()` to take it down early.
 *   - `server.requests`: `{ method, url, path, query, headers, body }` for each request so far.
 *
 * `errors` hears every page and frame of the test, across navigations. Whatever is not taken fails
 * the test at its end. Each method resolves to what came since it was last called; given a count,
 * it first waits for at least that many.
 *   - `errors.take(count?)`: `attune:error` reports, as `{ error, message, element, attribute,
 *     source }`, where `error` is text and `element` reads like 'p' or 'p#total'.
 *   - `errors.takeUncaught(count?)`, `errors.takeViolations(count?)`: uncaught errors and
 *     rejections, and CSP violations, as text.
 *
 * @example
 * test('reports an unknown name', async ({ open, errors }) => {
 *   await open('<p id="total" at-text="totl"></p>');
 *   expect(await errors.take(1)).toMatchObject([{ element: 'p#total', attribute: 'at-text' }]);
 * });
 * @module
 */
import { test as base } from '@playwright/test';
import { documentOf, STRICT_CSP } from './document.js';
import { watchErrors } from './errors.js';
import { startServer } from './server.js';

export { expect } from '@playwright/test';
export { documentOf, STRICT_CSP };

async function untilIdle() {
  const { Q } = window.Attune ?? (await import('/lib/index.js'));
  await Q.idle();
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async server({}, use) {
    const server = await startServer();
    await use(server);
    await server.close();
  },

  // Asking for the server keeps it up until the check is over, so its end causes no report.
  errors: [
    async ({ context, server: _server }, use) => {
      const errors = await watchErrors(context);
      await use(errors);
      await errors.expectNone();
    },
    { auto: true },
  ],

  async idle({ page }, use) {
    await use((target = page) => target.evaluate(untilIdle));
  },

  async open({ page, server, idle }, use) {
    function serve(path, body, options = {}) {
      const policy = options.csp === true ? STRICT_CSP : options.csp;
      const headers = policy ? { 'content-security-policy': policy } : {};
      server.route(new URL(server.url(path)).pathname, documentOf(body, options), {
        headers: { 'content-type': 'text/html; charset=utf-8', ...headers },
      });
    }
    async function open(body, { path = '/', ...options } = {}) {
      serve(path, body, options);
      await page.goto(server.url(path));
      await idle();
    }
    await use(Object.assign(open, { serve }));
  },
});
