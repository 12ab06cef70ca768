// Attune's own site goes through `attune build`, as any site may.
import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../shell.js';

const SITE = join(root, 'site');

/** The site's own pages, and the scripts that they load. */
const SOURCES = [
  'index.html',
  'examples/index.html',
  'manual',
  'assets',
  'playground/index.html',
  'playground/playground.js',
  'playground/example-page.js',
  'lib/attune.min.js',
];

/** These run as the manual prints them, on the whole script. */
const LIVE_EXAMPLES = join(SITE, 'manual/live');

const isFitted = (name) => /(^|[\\/])attune\.[\da-f]{10}\.(js|css)$/.test(name);

/** The reference has nothing to draw, and only the header of every page. It needs just the script. */
async function pointReferenceAt(script) {
  for (const name of await readdir(join(SITE, 'api'), { recursive: true })) {
    if (!name.endsWith('.html')) continue;
    const file = join(SITE, 'api', name);
    const page = await readFile(file, 'utf8');
    await writeFile(file, page.replace(/(?<=<script src="[./]*)lib\/attune\.min\.js/, script));
  }
}

/** Replaces the generated pages of site/ with built ones, and gives the build's summary. */
export async function drawSite() {
  const { build } = await import(pathToFileURL(join(root, 'lib/build.js')));
  const folder = await mkdtemp(join(tmpdir(), 'attune-site-'));
  const [from, out] = [join(folder, 'from'), join(folder, 'out')];
  try {
    const filter = (path) => path !== LIVE_EXAMPLES;
    for (const path of SOURCES) {
      await cp(join(SITE, path), join(from, path), { recursive: true, filter });
    }
    const summary = await build({ from, out, quiet: true });
    for (const path of await readdir(out, { recursive: true })) {
      if (path.endsWith('.html') || isFitted(path)) await cp(join(out, path), join(SITE, path));
    }
    await pointReferenceAt(summary.script.path);
    return summary;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
