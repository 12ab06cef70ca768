// The time and the peak memory of `attune build`, for sites of two sizes.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../scripts/shell.js';
import { makeFolder } from '../tests/support/folders.js';

const times = (length, make) => Array.from({ length }, (_item, index) => make(index + 1));

const LAYOUT = `<header at-part="header">
  <nav at-state="{ open: false }" at-current="active">
    <button at-on="click: open = !open" at-bind="aria-expanded: open">Menu</button>
    <ul at-show="open">${times(8, (n) => `<li><a href="pages/${n}.html">Page ${n}</a></li>`).join('')}</ul>
  </nav>
</header>
<footer at-part="footer">${times(6, (n) => `<a href="pages/${n}.html">Link ${n}</a>`).join(' ')}</footer>`;

const PARAGRAPH = `<p>${'A pot of tea, left to draw, is better than one that is hurried. '.repeat(4)}<a href="1.html">More</a> <em>soon</em>.</p>`;

/** An article of about 10 kB, with a shared header and footer, a form, and 20 rows from a file. */
const page = (number) => `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Page ${number}</title><script src="../attune.min.js" defer></script></head>
<body>
<header at-include="../layout.html;header"></header>
<main at-state="{ query: '' }" at-derived="teas: $fetch('../teas.json'); found: teas.filter(tea => tea.name.includes(query))">
  <h1>Page ${number}</h1>
  ${times(30, () => PARAGRAPH).join('\n')}
  <label>Search <input at-model="query"></label>
  <p at-if="found.length === 0">Nothing found.</p>
  <ul at-for="tea in found" at-key="tea.id"><li><b at-text="tea.name">Tea</b> <span at-text="tea.price">0</span></li></ul>
</main>
<footer at-include="../layout.html;footer"></footer>
</body>
</html>`;

/** In a process of its own, whose peak memory takes in the worker threads. */
const MEASURE = `import { build } from '${pathToFileURL(join(root, 'lib/build.js'))}';
const { pages, undrawn } = await build({ from: 'site', out: 'dist', quiet: true });
const { maxRSS } = process.resourceUsage();
console.log(JSON.stringify({ pages, undrawn, maxRSS, ms: performance.now() }));`;

function measure(count) {
  const files = {
    'attune.min.js': readFileSync(join(root, 'lib/attune.min.js')),
    'layout.html': LAYOUT,
    'teas.json': JSON.stringify(times(20, (id) => ({ id, name: `Tea ${id}`, price: id * 3 }))),
    ...Object.fromEntries(times(count, (number) => [`pages/${number}.html`, page(number)])),
  };
  const cwd = makeFolder(files, 'site');
  const options = { cwd, stdio: ['ignore', 'pipe', 'inherit'] };
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', MEASURE], options);
  rmSync(cwd, { recursive: true });
  const result = JSON.parse(stdout);
  if (result.pages !== count || result.undrawn.length > 0)
    throw new Error(`Not all was drawn: ${stdout}`);
  return { pages: count, seconds: result.ms / 1000, megabytes: result.maxRSS / 1024 };
}

/** `{ pages, seconds, megabytes }` for 100 pages and for 1,000. lib/ must have been built. */
export const measureBuilds = () => [100, 1000].map(measure);
