import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { transformFileAsync } from '@babel/core';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { quickChromiumOptions } from '../scripts/browsers.js';
import { flagsFor, PARTS } from '../scripts/parts.js';
import { root } from '../scripts/shell.js';
import { contentType, listen } from '../scripts/static-server.js';
import { CONTENDERS, isAttune } from './contenders.js';
import { checkOutRelease } from './release.js';
import { startVisitor } from './visits/visitor.js';

/** A page with these headers gets a clock of 5 µs instead of 100 µs. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};
const FLAGS = ['--js-flags=--expose-gc', '--enable-precise-memory-info'];
const SAMPLE_LIMIT_MS = 120_000;

const solidCompiler = {
  name: 'solid',
  setup(bundler) {
    bundler.onLoad({ filter: /\.jsx$/ }, async ({ path }) => {
      const { code } = await transformFileAsync(path, { cwd: root, presets: ['solid'] });
      return { contents: code };
    });
  },
};

/** No script exports the parser, so its case takes it from the source, at `parserPath`. */
async function scriptFor(name, parserPath) {
  const contents = `import * as library from './libraries/${name}';
    import { serveSamples } from './page/harness.js';
    serveSamples(library);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'bench') },
    bundle: true,
    alias: { 'attune-parser': parserPath },
    define: { ...flagsFor(PARTS), 'process.env.NODE_ENV': '"production"' },
    plugins: [solidCompiler],
    write: false,
  });
  return outputFiles[0].text;
}

/** `{ attune, own }`: the code of Attune for a contender's page, and the contender's own. */
async function scriptsFor(name, attuneCode) {
  const { release } = CONTENDERS[name];
  if (!release) {
    const own = await scriptFor(name, join(root, 'src/kernel/expression/parse.ts'));
    return { attune: attuneCode, own };
  }
  const folder = await checkOutRelease(release);
  try {
    const own = await scriptFor(name, join(folder, 'src/expression/parse.ts'));
    return { attune: readFileSync(join(folder, 'lib/attune.min.js')), own };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const pageFor = (name) => `<!doctype html>
<meta charset="utf-8"><link rel="icon" href="data:,">
<style>table { width: 100%; border-collapse: collapse } td { padding: 8px; border-top: 1px solid #ddd } .danger { background: #fdd }</style>
<div id="table"></div><div id="swapped" hidden></div>
${isAttune(name) ? `<script src="/${name}-build.js"></script>` : ''}
<script src="/${name}.js"></script>`;

const pageOfParts = (count) =>
  Array.from(
    { length: count },
    (_, index) => `<p at-part="p${index}"><span>${index}</span></p>`,
  ).join('');

/** Opens a page in a process of its own. Any error that it logs fails its next sample. */
async function openTab(browser, url) {
  const page = await browser.newPage();
  let fault;
  page.on('pageerror', (error) => (fault ??= error));
  page.on('console', (message) => {
    if (message.type() === 'error') fault ??= new Error(message.text());
  });
  await page.goto(url);

  async function sample(caseName) {
    const watchdog = setTimeout(() => {
      fault ??= new Error(`No answer in ${SAMPLE_LIMIT_MS / 1000} s`);
      page.close();
    }, SAMPLE_LIMIT_MS);
    const figures = await page
      .evaluate((name) => window.sample(name), caseName)
      .catch((error) => (fault ??= error));
    clearTimeout(watchdog);
    if (fault) throw fault;
    return figures;
  }
  return { page, sample, close: () => page.close() };
}

/** Starts the server and the browser, with this code as Attune. `open(name)` gives a contender's tab. */
export async function startStage(attuneCode) {
  const files = new Map([100, 1000].map((count) => [`/parts-${count}.html`, pageOfParts(count)]));
  const server = await listen(({ url }, response) => {
    const status = files.has(url) ? 200 : 404;
    response
      .writeHead(status, { ...ISOLATED, 'content-type': contentType(url) })
      .end(files.get(url));
  });
  const options = quickChromiumOptions();
  const browser = await chromium.launch({ ...options, args: [...options.args, ...FLAGS] });

  const visitor = await startVisitor(browser);

  return {
    visit: visitor.visit,
    browserName: `Chromium ${browser.version()}`,
    async open(name) {
      if (!files.has(`/${name}`)) {
        const { attune, own } = await scriptsFor(name, attuneCode);
        files.set(`/${name}-build.js`, attune);
        files.set(`/${name}.js`, own);
        files.set(`/${name}`, pageFor(name));
      }
      return openTab(browser, `${server.origin}/${name}`);
    },
    close: () => Promise.all([browser.close(), server.close(), visitor.close()]),
  };
}
