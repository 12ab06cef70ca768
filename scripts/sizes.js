import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { scriptOf } from './bundles.js';
import { partsNamed } from './parts.js';
import { root } from './shell.js';

/** The name under which the smallest useful import is listed. */
const SIGNALS_ONLY = 'Let, Derived and Effect';

/** The kernel with the directives of a menu, and with those of a form, a branch and a list too. */
const MENU_SCRIPT = 'A menu';
const FORM_SCRIPT = 'A menu, form and list';
const MENU_PARTS = ['state', 'on', 'text', 'show', 'class', 'bind'];

/**
 * The most that each build may weigh, in gzipped bytes. `npm test` fails beyond it, so that none
 * grows unnoticed.
 */
const BUDGETS = {
  [MENU_SCRIPT]: 19_600,
  [FORM_SCRIPT]: 30_700,
  'attune.min.js': 116_500,
  'attune.core.min.js': 57_200,
  'attune.worker.min.js': 950,
  [SIGNALS_ONLY]: 21_200,
};

/** The bytes that a text takes when gzipped. */
export const gzipped = (text) => gzipSync(text, { level: 9 }).length;

/** Bytes as kilobytes, for people. */
export const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

/** Bundles this module text as a user's bundler would. */
function bundle(contents) {
  return buildSync({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    define: { DEV: 'false' },
    write: false,
  }).outputFiles[0].text;
}

function codeOf(name) {
  if (name === MENU_SCRIPT) return scriptOf(partsNamed(MENU_PARTS));
  if (name === FORM_SCRIPT) return scriptOf(partsNamed([...MENU_PARTS, 'model', 'if', 'for']));
  if (name !== SIGNALS_ONLY) return readFileSync(join(root, 'lib', name));
  return bundle("export { Let, Derived, Effect } from './lib/index.js'");
}

/** `{ name, bytes, budget }` for each build that has a budget. */
export function measureSizes() {
  const measure = async ([name, budget]) => ({ name, budget, bytes: gzipped(await codeOf(name)) });
  return Promise.all(Object.entries(BUDGETS).map(measure));
}

/** Prints the gzipped sizes, and tells whether all are within their budgets. */
export async function printSizes() {
  const sizes = await measureSizes();
  for (const { name, bytes, budget } of sizes) {
    const verdict = bytes > budget ? `, over its budget of ${kilobytes(budget)}` : '';
    console.log(`${name.padEnd(24)}${kilobytes(bytes).padStart(9)} gzipped${verdict}`);
  }
  return sizes.every(({ bytes, budget }) => bytes <= budget);
}
