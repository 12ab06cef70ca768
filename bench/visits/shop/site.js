import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../../scripts/shell.js';
import { buildShop, shopFiles } from '../../../scripts/site/shop.js';
import { CATALOGUES } from './pages.js';

/** Writes the shop as one contender has it. The others get its styles, pictures and data. */
export async function writeShop(folder, library) {
  if (library === 'attune-built') return buildShop(folder);
  const files = shopFiles();
  const [texts, teas] = ['texts.json', 'teas.json'].map((name) => JSON.parse(files[name]));
  files['index.html'] = CATALOGUES[library](texts.en, teas);
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  await build({
    entryPoints: [join(root, `bench/visits/shop/${library}.js`)],
    outfile: join(folder, 'script.js'),
    bundle: true,
    minify: true,
  });
}
