import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { markPure } from './shakeable.js';
import { readJson, root } from './shell.js';

const { version } = readJson('package.json');
const banner = { js: `/*! Attune ${version} | MIT licence */` };

const module = { format: 'esm', banner };
const script = { format: 'iife', banner, minify: true };
const devScript = { format: 'iife', banner, define: { DEV: 'true' } };
const command = { format: 'esm', platform: 'node', packages: 'external' };

/** Each file of lib/: its entry point in src/, its esbuild options, and a last step if it has one. */
const BUNDLES = {
  'index.js': ['index.ts', module, markPure],
  'worker.js': ['worker.ts', module],
  'attune.min.js': ['script.ts', script],
  'attune.core.min.js': ['script-core.ts', script],
  'attune.dev.js': ['script-dev.ts', devScript],
  'attune.worker.min.js': ['script-worker.ts', script],
  // The shebang comes from the first line of the entry point.
  'cli.js': ['cli/main.ts', command],
};

async function buildBundle(name, [entry, options, finish = (code) => code]) {
  if (!existsSync(join(root, 'src', entry))) {
    console.log(`Skipped lib/${name}: there is no src/${entry}.`);
    return;
  }
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [`src/${entry}`],
    outfile: `lib/${name}`,
    bundle: true,
    target: 'es2022',
    sourcemap: true,
    preserveSymlinks: true,
    define: { DEV: 'false' },
    write: false,
    ...options,
  });
  for (const { path, text } of outputFiles) {
    const code = path.endsWith('.map') ? text : finish(text);
    await writeFile(path, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  }
}

/** Writes every script and module of lib/, with source maps. */
export async function buildBundles() {
  await mkdir(join(root, 'lib'), { recursive: true });
  await Promise.all(Object.entries(BUNDLES).map(([name, bundle]) => buildBundle(name, bundle)));
}
