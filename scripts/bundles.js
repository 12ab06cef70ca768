import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildFitParts } from './fit-parts.js';
import { COMPILE_AHEAD, compress, INTERNAL_NAMES } from './minify.js';
import { flagsFor, PARTS, scriptSource } from './parts.js';
import { markPure } from './shakeable.js';
import { readJson, root } from './shell.js';

const { version } = readJson('package.json');
const banner = { js: `/*! Attune ${version} | MIT licence */` };

const mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);

const module = { format: 'esm', banner };
const devModule = { ...module, define: { DEV: 'true' } };
const script = { format: 'iife', banner, minify: true, mangleProps };
const smallScript = { ...script, banner: { js: `${banner.js}\n${COMPILE_AHEAD}` } };
const devScript = { format: 'iife', banner, define: { DEV: 'true' } };
const drawing = { format: 'iife', banner, globalName: 'attuneBuild' };
const command = { format: 'esm', platform: 'node', packages: 'external' };

const CORE_PARTS = PARTS.filter((part) => part.script === 'core');
const DEV_PARTS = [{ install: 'entries/dev/report-misspellings' }, ...PARTS];

const makeShakeable = ({ code, map }) => ({ code: markPure(code), map });
const fromFile = (path) => ({ entryPoints: [`src/${path}`] });

/** The esbuild options that make a script of the kernel and these parts its entry point. */
export const fromParts = (parts) => ({
  stdin: { contents: scriptSource(parts), resolveDir: join(root, 'src'), sourcefile: 'script.js' },
  define: { ...flagsFor(parts), DEV: 'false' },
});

/** Each file of lib/: its entry point, its esbuild options, and a last step if it has one. */
const BUNDLES = {
  'index.js': [fromFile('entries/index.ts'), module, makeShakeable],
  'index.dev.js': [fromFile('entries/dev/index.ts'), devModule, makeShakeable],
  'worker.js': [fromFile('entries/worker.ts'), module],
  'attune.min.js': [fromParts(PARTS), script, compress],
  'attune.core.min.js': [fromParts(CORE_PARTS), smallScript, compress],
  'attune.dev.js': [fromParts(DEV_PARTS), devScript],
  'attune.worker.min.js': [fromFile('entries/script-worker.ts'), script, compress],
  // The shebang comes from the first line of the entry point.
  'cli.js': [fromFile('cli/main.ts'), command],
  'build.js': [fromFile('cli/build/index.ts'), command],
  'build-worker.js': [fromFile('cli/build/worker.ts'), command],
  'build-runtime.js': [fromFile('cli/build/draw/draw.ts'), drawing],
};

/** Gives `{ code, map }`. */
async function make(name, [entry, options, finish = (output) => output]) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    ...entry,
    outfile: `lib/${name}`,
    bundle: true,
    target: 'es2022',
    sourcemap: true,
    preserveSymlinks: true,
    write: false,
    ...options,
    define: { ...flagsFor(PARTS), DEV: 'false', ...entry.define, ...options.define },
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
  return finish({ code: textOf('.js'), map: textOf('.map') }, name);
}

/** The text of a script of the kernel and these parts, made as the shipped ones are. */
export async function scriptOf(parts) {
  return (await make('attune.min.js', [fromParts(parts), smallScript, compress])).code;
}

async function buildBundle(name, bundle) {
  const { code, map } = await make(name, bundle);
  const path = join(root, 'lib', name);
  await writeFile(path, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  await writeFile(`${path}.map`, map);
}

/** Writes every script and module of lib/, with source maps. */
export async function buildBundles() {
  await mkdir(join(root, 'lib'), { recursive: true });
  await Promise.all(Object.entries(BUNDLES).map(([name, bundle]) => buildBundle(name, bundle)));
  await buildFitParts(smallScript);
}
