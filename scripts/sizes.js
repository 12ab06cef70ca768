import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from './shell.js';

/** The name under which the smallest useful import is listed. */
export const SIGNALS_ONLY = 'Let, Derived and Effect';

/** The most that each build may weigh, in gzipped bytes. `npm test` fails beyond it. */
const BUDGETS = {
  'attune.min.js': 55_700,
  'attune.core.min.js': 32_400,
  'attune.worker.min.js': 650,
  [SIGNALS_ONLY]: 12_950,
};

/** The bytes that a text takes when gzipped. */
export const gzipped = (text) => gzipSync(text, { level: 9 }).length;

/** Bytes as kilobytes, for people. */
export const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

/** Bundles this module text as a user's bundler would, and gives esbuild's whole result. */
export function bundle(contents) {
  return buildSync({
    absWorkingDir: root,
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    define: { DEV: 'false' },
    metafile: true,
    write: false,
  });
}

function codeOf(name) {
  return name === SIGNALS_ONLY
    ? bundle("export { Let, Derived, Effect } from './lib/index.js'").outputFiles[0].text
    : readFileSync(join(root, 'lib', name));
}

/** `{ name, bytes, budget }` for each build that has a budget. */
export function measureSizes() {
  return Object.entries(BUDGETS).map(([name, budget]) => ({
    name,
    budget,
    bytes: gzipped(codeOf(name)),
  }));
}

/** Prints the gzipped sizes, and tells whether all are within their budgets. */
export function printSizes() {
  const sizes = measureSizes();
  for (const { name, bytes, budget } of sizes) {
    const verdict = bytes > budget ? `, over its budget of ${kilobytes(budget)}` : '';
    console.log(`${name.padEnd(24)}${kilobytes(bytes).padStart(9)} gzipped${verdict}`);
  }
  return sizes.every(({ bytes, budget }) => bytes <= budget);
}
