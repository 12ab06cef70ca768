// Each part works with the kernel alone, so none leans in silence on another's having been loaded.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scriptOf } from '../../../scripts/bundles.js';
import { PARTS, partsNamed } from '../../../scripts/parts.js';
import { root } from '../../../scripts/shell.js';
import { expect, test } from '../support/index.js';
import { EXAMPLES } from './examples.js';

function pageOf({ before = '', html, js }) {
  const helpers = `const output = [...document.querySelectorAll('output')].pop();
    const say = (text) => (output.textContent = text);`;
  return `<!doctype html><html lang="en"><head><title>Part</title><script src="attune.min.js" defer></script></head>
    <body>${before}${html}${js ? `<script type="module">${helpers}\n${js}</script>` : ''}</body></html>`;
}

/** The page as `attune build` draws it, but with the script of this test. */
function built(page, files, folder) {
  const [source, out] = [join(folder, 'source'), join(folder, 'out')];
  mkdirSync(source, { recursive: true });
  for (const [path, text] of Object.entries({
    ...files,
    '/index.html': page,
    '/attune.min.js': '',
  })) {
    writeFileSync(join(source, path), text);
  }
  execFileSync(process.execPath, [join(root, 'lib/cli.js'), 'build', source, '--out', out]);
  return readFileSync(join(out, 'index.html'), 'utf8').replace(
    /src="[^"]*attune[^"]*"/,
    'src="attune.min.js"',
  );
}

test('every part has an example, and every example a part', () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(PARTS.map(({ name }) => name).sort());
});

for (const [name, example] of Object.entries(EXAMPLES)) {
  test(`the kernel and ${name}`, async ({ page, context, server }, { outputDir }) => {
    const { beside = [], files = {}, path = '/', isBuilt, unanswered, act, html } = example;
    server.route('/attune.min.js', await scriptOf(partsNamed([name, ...beside])));
    server.route('/', isBuilt ? built(pageOf(example), files, outputDir) : pageOf(example));
    for (const [file, text] of Object.entries(files)) server.route(file, text);
    if (unanswered) await page.route(server.url(unanswered), () => {});
    await context.grantPermissions(['clipboard-write']);

    await page.goto(server.url(path), { waitUntil: 'commit' });
    await page.waitForLoadState();
    await act?.(page, html);
    const shown = () => page.locator('output:visible').allTextContents();
    await expect.poll(async () => (await shown()).join('')).toBe('ok');
  });
}
