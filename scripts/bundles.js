import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { compress, INTERNAL_NAMES } from './minify.js';
import { markPure } from './shakeable.js';
import { readJson, root } from './shell.js';

const { version } = readJson('package.json');
const banner = { js: `/*! Attune ${version} | MIT licence */` };

const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);

const module = { format: 'esm', banner };
const script = { format: 'iife', banner, minify: true, mangleProps };
const devScript = { format: 'iife', banner, define: { DEV: 'true' } };
const command = { format: 'esm', platform: 'node', packages: 'external' };

/** Each file of lib/: its entry point in src/, its esbuild options, and a last step if it has one. */
const BUNDLES = {
  'index.js': ['entries/index.ts', module, ({ code, map }) => ({ code: markPure(code), map })],
  'worker.js': ['entries/worker.ts', module],
  'attune.min.js': ['entries/script.ts', script, compress],
  'attune.core.min.js': ['entries/script-core.ts', script, compress],
  'attune.dev.js': ['entries/script-dev.ts', devScript],
  'attune.worker.min.js': ['entries/script-worker.ts', script, compress],
  // The shebang comes from the first line of the entry point.
  'cli.js': ['cli/main.ts', command],
};

async function buildBundle(name, [entry, options, finish = (output) => output]) {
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
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
  const { code, map } = await finish({ code: textOf('.js'), map: textOf('.map') }, name);
  const path = join(root, 'lib', name);
  await writeFile(path, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  await writeFile(`${path}.map`, map);
}

/** Writes every script and module of lib/, with source maps. */
export async function buildBundles() {
  await mkdir(join(root, 'lib'), { recursive: true });
  await Promise.all(Object.entries(BUNDLES).map(([name, bundle]) => buildBundle(name, bundle)));
}
