import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildFitParts } from './fit-parts.js';
import { COMPILE_AHEAD, compress } from './minify.js';
import { flagsFor, PARTS, scriptSource } from './parts.js';
import { markPure } from './shakeable.js';
import { readJson, root } from './shell.js';

const { version } = readJson('package.json');
const banner = { js: `/*! Attune ${version} | MIT licence */` };

const module = { format: 'esm', banner };
const devModule = { ...module, define: { DEV: 'true' } };
const script = { format: 'iife', banner, minify: true };
const smallScript = { ...script, banner: { js: `${banner.js}\n${COMPILE_AHEAD}` } };
const devScript = { format: 'iife', banner, define: { DEV: 'true' } };
const drawing = {
  format: 'iife',
  banner,
  globalName: 'attuneBuild',
  define: { IS_DRAWING: 'true', HAS_TRANSITIONS: 'false' },
};
const command = { format: 'esm', platform: 'node', packages: 'external' };

const CORE_PARTS = PARTS.filter((part) => part.script === 'core');
const DEV_PARTS = [
  {
    install: 'entries/dev/report-misspellings',
    exports: { inspect: 'entries/dev/inspector/inspect' },
  },
  ...PARTS,
];

const makeShakeable = ({ code, map }) => ({ code: markPure(code), map });
const fromFile = (path) => ({ entryPoints: [`src/${path}`] });

/** The esbuild options that make a script of the kernel and these parts its entry point. */
export const fromParts = (parts) => ({
  stdin: { contents: scriptSource(parts), resolveDir: join(root, 'src'), sourcefile: 'script.js' },
  define: flagsFor(parts),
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
  'dev-client.js': [fromFile('entries/dev/client/client.ts'), { format: 'iife', banner }],
  'build-worker.js': [fromFile('cli/build/worker.ts'), command],
  'build-runtime.js': [fromFile('cli/build/draw/draw.ts'), drawing],
};

const COMMON = {
  absWorkingDir: root,
  bundle: true,
  target: 'es2022',
  sourcemap: true,
  preserveSymlinks: true,
};

/** Gives `{ code, map }`. */
async function make(name, [entry, options, finish = (output) => output]) {
  const { outputFiles } = await build({
    ...COMMON,
    ...entry,
    outfile: `lib/${name}`,
    write: false,
    ...options,
    define: { ...flagsFor(PARTS), ...entry.define, ...options.define },
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
  return finish({ code: textOf('.js'), map: textOf('.map') }, name, options.banner?.js);
}

/** The text of a script of the kernel and these parts, made as the shipped ones are. */
export async function scriptOf(parts) {
  return (await make('attune.min.js', [fromParts(parts), smallScript, compress])).code;
}

async function buildBundle(name, bundle) {
  const { code, map } = await make(name, bundle);
  const path = join(root, 'lib', name);
  await writeFile(path, code);
  await writeFile(`${path}.map`, map);
}

/** Each command is a chunk of its own, so that one does not load the libraries of the others. */
async function buildCommands() {
  const lib = join(root, 'lib');
  const outdated = (await readdir(lib)).filter((name) => name.startsWith('cli-'));
  await Promise.all(outdated.map((name) => rm(join(lib, name))));
  await build({
    ...COMMON,
    ...command,
    entryPoints: { cli: 'src/cli/main.ts', build: 'src/cli/build/index.ts' },
    outdir: 'lib',
    splitting: true,
    chunkNames: 'cli-[name]-[hash]',
    define: flagsFor(PARTS),
  });
}

/** Writes every script and module of lib/, with source maps. */
export async function buildBundles() {
  await mkdir(join(root, 'lib'), { recursive: true });
  await Promise.all(Object.entries(BUNDLES).map(([name, bundle]) => buildBundle(name, bundle)));
  await buildCommands();
  await buildFitParts(smallScript);
}
