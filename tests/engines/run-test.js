import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { documentOf, STRICT_CSP } from '../browser/support/document.js';
import { startServer } from '../browser/support/server.js';
import { filesIn, makeFolder } from '../support/folders.js';

const TEST_LIMIT_MS = 60_000;
const WATCH = '<script src="/tests/engines/page/watch.js"></script>';

const casePage = (file, index) => `<!doctype html>
<meta charset="utf-8"><title>${file}</title><body>
<script type="module">
  import { runTest } from '/tests/engines/page/index.js';
  runTest('/tests/engines/cases/${file}', ${index});
</script>`;

/** What a page cannot do for itself, and asks for over HTTP. */
function servicesFor(driver, server) {
  return {
    route: server.route,
    click: driver.click,
    async press(...keys) {
      for (const key of keys) await driver.press(key);
    },
    serve(path, body, { head = '', csp, build }) {
      const headers = csp ? { 'content-security-policy': STRICT_CSP } : {};
      server.route(path, documentOf(body, { head: WATCH + head, csp, build }), { headers });
    },
    async serveBuilt(files) {
      const { build } = await import('../../lib/build.js');
      const watched = files['index.html'].replace('<script', `${WATCH}<script`);
      const folder = makeFolder({ ...files, 'index.html': watched }, 'site');
      await build({ from: join(folder, 'site'), out: join(folder, 'out'), with: 'Q', quiet: true });
      const headers = { 'content-security-policy': STRICT_CSP };
      for (const [path, bytes] of Object.entries(filesIn(join(folder, 'out')))) {
        server.route(`/${path}`, bytes, { headers });
      }
      rmSync(folder, { recursive: true });
    },
  };
}

/**
 * Runs one test of a case file, on an origin of its own so that its storage starts empty. Resolves
 * to `{ name, count, failure }`, where `count` is the number of tests in the file.
 */
export async function runTest(driver, file, index) {
  const server = await startServer();
  const outcome = { name: `test ${index + 1}`, count: 0 };
  let watchdog;

  outcome.failure = await new Promise((finish) => {
    const begin = (found) => Object.assign(outcome, found);
    const services = { ...servicesFor(driver, server), begin, finish };
    server.route('/runner', async ({ body }) => {
      const [name, ...args] = JSON.parse(body);
      try {
        await services[name](...args);
        return {};
      } catch (error) {
        return { error: error.message };
      }
    });
    server.route('/case', casePage(file, index));
    watchdog = setTimeout(finish, TEST_LIMIT_MS, `No result in ${TEST_LIMIT_MS / 1000} s`);
    driver.goto(server.url('/case')).catch((error) => finish(error.message));
  });

  clearTimeout(watchdog);
  await server.close();
  return outcome;
}
