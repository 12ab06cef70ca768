// Writes site/frame/: what the frames of the manual and the playground load.
import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { NEIGHBOURS } from '../../site/playground/example-page.js';
import { root } from '../shell.js';

/** Bundles the scripts of site/src/frame/, and copies the libraries that examples load. */
export async function buildFrames() {
  const outdir = join(root, 'site/frame');
  const workerModule = await readFile(join(root, 'lib/worker.js'), 'utf8');
  await build({
    entryPoints: ['live.js', 'sandbox.js', 'database.js'].map((name) =>
      join(root, 'site/src/frame', name),
    ),
    outdir,
    bundle: true,
    minify: true,
    define: { WORKER_MODULE: JSON.stringify(workerModule) },
  });
  for (const [name, path] of Object.entries(NEIGHBOURS)) {
    await cp(join(root, 'node_modules', path), join(outdir, name));
  }
}
