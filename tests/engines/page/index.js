/**
 * What a file in cases/ imports. A new file there runs in all three engines, with no more to do.
 * Its tests run in the browser itself, each on a new origin, and show their pages in frames.
 *
 * `open(body, { head, build, csp, path }?)` serves a page around that HTML, as in tests/browser,
 * and resolves to a Frame once Attune is idle. Open a second one to stand for a second tab.
 *   - `window`, `document`, `Attune`, `$(selector)`, `$$(selector)`, `texts(selector)`,
 *     `scope(selector)`
 *   - `await idle()`, `reload()`, `navigate(act)`, and real input: `click(selector)`, `press(...keys)`
 *
 * `serve(path, body, options?)` only serves such a page, and `route(path, text, { headers, status }?)`
 * serves any text, such as a worker's script. `until(condition)` waits. `takeErrors()` gives the
 * `attune:error` reports so far. One that is not taken fails the test, as does an uncaught error.
 *
 * @example
 * test('counts', async () => {
 *   const page = await open('<button at-state="{ n: 0 }" at-on="click: n++" at-text="n"></button>');
 *   await page.click('button');
 *   expect(page.texts('button')).toEqual(['1']);
 * });
 * @module
 */
import { expect } from './expect.js';
import { Frame } from './frame.js';
import { ask } from './runner.js';

export { until } from './expect.js';
export { expect };

const tests = [];
const reports = [];
const faults = [];

/** Declares a test. */
export function test(name, run) {
  tests.push({ name, run });
}

/** Serves a text at a path. */
export function route(path, text, options = {}) {
  return ask('route', path, text, options);
}

/** Serves a whole page at a path. */
export function serve(path, body, options = {}) {
  return ask('serve', new URL(path, location.href).pathname, body, options);
}

/** Serves a whole page and shows it in a new frame. */
export async function open(body, { path = '/', ...options } = {}) {
  await serve(path, body, options);
  const frame = new Frame();
  await frame.show(path);
  return frame;
}

/** Builds a site of these files, and shows its index.html under the strict policy, idle or not. */
export async function openBuilt(files) {
  await ask('serveBuilt', files);
  const frame = new Frame();
  await frame.load('/index.html');
  return frame;
}

/** The details of the `attune:error` reports since the last call. */
export function takeErrors() {
  return reports.splice(0);
}

/** Runs one test of a case file, and sends the runner its result. */
export async function runTest(file, index) {
  window.seenErrors = { reports, faults };
  try {
    await import(file);
    if (!tests.length) throw new Error('The file declares no test');
    await ask('begin', { name: tests[index].name, count: tests.length });
    await tests[index].run();
  } catch (error) {
    const place = error?.stack?.match(/cases\/[\w.-]+:\d+/)?.[0];
    faults.push(place ? `${error} (${place})` : String(error));
  }
  const untaken = reports.map(({ message }) => `Reported: ${message}`);
  await ask('finish', [...faults, ...untaken].join('\n'));
}
