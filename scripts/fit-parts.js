// lib/parts: the source as plain modules, from which `attune fit` makes a script.
import { readdirSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { OXC_OPTIONS } from './minify.js';
import { root } from './shell.js';

/** Writes lib/parts, with the esbuild options of the shipped scripts as the way to minify them. */
export async function buildFitParts({ banner }) {
  const outdir = join(root, 'lib/parts');
  const entryPoints = readdirSync(join(root, 'src'), { recursive: true })
    .filter((path) => /(?<!\.d)\.ts$/.test(path) && !/^cli\b/.test(path))
    .map((path) => join(root, 'src', path));
  await rm(outdir, { recursive: true, force: true });
  await build({ entryPoints, outdir, target: 'es2022', define: { DEV: 'false' } });
  const recipe = { banner: banner.js, oxc: OXC_OPTIONS };
  await writeFile(join(outdir, 'recipe.json'), JSON.stringify(recipe));
}
