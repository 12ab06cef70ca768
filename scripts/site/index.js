// Writes the generated half of site/, which site/.gitignore lists. lib/ must have been built.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../shell.js';
import { readDocs } from './doc-examples.js';
import { buildFrames } from './frames.js';
import { manualFiles } from './manual.js';
import { pageFiles } from './pages.js';
import { buildShop } from './shop.js';

const inSite = (...path) => join(root, 'site', ...path);

async function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
}

async function buildManual() {
  const files = manualFiles(readDocs().filter(({ path }) => path.startsWith('docs/')));
  await rm(inSite('manual'), { recursive: true, force: true });
  await copy('docs', 'manual', (path) => !path.endsWith('.md'));
  await writeFiles(inSite('manual'), files);
}

function copy(from, to, filter) {
  return cp(join(root, from), inSite(to), { recursive: true, filter });
}

/** Whether a path is lib/ itself or one of its scripts for pages and workers. */
const isForBrowsers = (path) =>
  /[\\/]lib([\\/](attune|index|worker)\.[\w.]+|[\\/][^\\/]+\.json)?$/.test(path);

function bundleHighlighter() {
  return build({
    entryPoints: [join(root, 'scripts/site/highlight.js')],
    outfile: inSite('playground/highlight.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    banner: { js: '/*! Includes highlight.js | BSD 3-Clause licence */' },
  });
}

function bundleChecks() {
  return build({
    entryPoints: [join(root, 'scripts/site/playground-checks.js')],
    outfile: inSite('playground/checks.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    define: { HAS_STEPS: 'true' },
    banner: { js: '/*! Includes parse5 | MIT licence; and entities | BSD 2-Clause licence */' },
  });
}

/** Runs a package's command without blocking, and tells whether it succeeded. */
async function runScript(script, args, cwd = root) {
  const command = [join(root, 'node_modules', script), ...args];
  const [status] = await once(spawn(process.execPath, command, { cwd, stdio: 'inherit' }), 'exit');
  return status === 0;
}

async function buildEleventyExample() {
  const isBuilt = await runScript(
    '@11ty/eleventy/cmd.cjs',
    ['--quiet'],
    inSite('examples/eleventy'),
  );
  if (!isBuilt) throw new Error('Eleventy could not build site/examples/eleventy/.');
}

/**
 * Everything but the API reference. The site gets its own copy of lib/, so that it stands alone.
 * Only the 404 page needs `basePath`, the site's path on its host.
 */
export async function buildPages(basePath) {
  await writeFiles(inSite(), pageFiles(basePath));
  await buildManual();
  await rm(inSite('lib'), { recursive: true, force: true });
  await Promise.all([
    copy('lib', 'lib', isForBrowsers),
    copy('node_modules/todomvc-app-css/index.css', 'examples/todomvc/todomvc-app.css'),
    bundleHighlighter(),
    bundleChecks(),
    buildFrames(),
    buildEleventyExample(),
    buildShop(),
  ]);
}

/** Runs TypeDoc, maybe with more flags, and tells whether every export is documented. */
export function buildReference(...flags) {
  return runScript('typedoc/bin/typedoc', ['--options', 'jsdoc.json', ...flags]);
}
