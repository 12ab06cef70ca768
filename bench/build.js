// The time and the peak memory of `attune build`, beside an earlier release and Eleventy.
// To run it alone: npm run bench -- -c build
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../scripts/shell.js';
import { makeFolder } from '../tests/support/folders.js';
import { articles, items, itemsForEleventy, rows } from './build-sites.js';
import { checkOutRelease } from './release.js';

const RELEASE = 'f322707';
/** A short build is timed so often, and the median counts. */
const SAMPLES = 3;

const urlOf = (...steps) => JSON.stringify(pathToFileURL(join(...steps)));

/** A tool is the files that a site needs for it, and the code that builds `site` into `dist`. */
const attuneIn = (folder) => ({
  files: { 'attune.min.js': readFileSync(join(folder, 'lib/attune.min.js')) },
  code: `const { build } = await import(${urlOf(folder, 'lib/build.js')});
    const { undrawn } = await build({ from: 'site', out: 'dist', quiet: true });
    if (undrawn.length > 0) throw new Error('Not all was drawn: ' + JSON.stringify(undrawn));`,
});

const ELEVENTY = {
  files: {},
  code: `const { Eleventy } = await import('${import.meta.resolve('@11ty/eleventy')}');
    await new Eleventy('site', 'dist', { quietMode: true }).write();`,
};

/** In a process of its own, whose figures take in its start and its worker threads. */
const REPORT = `const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ seconds: performance.now() / 1000, megabytes }));`;

function node(cwd, code) {
  const options = { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  return execFileSync(process.execPath, ['--input-type=module', '-e', code], options);
}

/** `expected` says how many pages the folder `pages` gets, or else what the one page holds. */
function measureOnce(tool, site, expected) {
  const cwd = makeFolder({ ...site, ...tool.files }, 'site');
  try {
    const output = node(cwd, `${tool.code}\n${REPORT}`);
    const isRight =
      typeof expected === 'number'
        ? readdirSync(join(cwd, 'dist/pages')).length === expected
        : readFileSync(join(cwd, 'dist/index.html'), 'utf8').includes(expected);
    if (!isRight) throw new Error(`The output lacks what was expected: ${expected}.`);
    return JSON.parse(output.trim().split('\n').at(-1));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function measure(title, samples, ...build) {
  console.log(`Building: ${title}`);
  const runs = Array.from({ length: samples }, () => measureOnce(...build));
  return { title, ...runs.sort((a, b) => a.seconds - b.seconds)[samples >> 1] };
}

/**
 * `{ title, seconds, megabytes }` for each build, by a name. lib/ must have been built.
 *
 * @param size How many pages, rows and items the smaller sites have.
 */
export async function measureBuilds(size = 1000) {
  const folder = await checkOutRelease(RELEASE);
  const [now, before] = [root, folder].map(attuneIn);
  const [few, many] = [size, size * 10].map((count) => count.toLocaleString('en'));
  const ofRows = (count) => [now, rows(count), `Tea ${count}<`];
  try {
    return {
      page: measure('One page', SAMPLES, now, articles(1), 1),
      pageBefore: measure(`One page, by ${RELEASE}`, SAMPLES, before, articles(1), 1),
      pages: measure(`${few} pages`, 1, now, articles(size), size),
      pagesBefore: measure(`${few} pages, by ${RELEASE}`, 1, before, articles(size), size),
      rows: measure(`${few} rows`, 1, ...ofRows(size)),
      manyRows: measure(`${many} rows`, 1, ...ofRows(size * 10)),
      items: measure(`${few} items`, 1, now, items(size), size),
      eleventy: measure(
        `${few} items, by Eleventy`,
        SAMPLES,
        ELEVENTY,
        itemsForEleventy(size),
        size,
      ),
      manyItems: measure(`${many} items`, 1, now, items(size * 10), size * 10),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
