import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { MinifyOptions } from 'terser';
import { PARTS, type Part } from '../../entries/parts.js';
import { flagsFor, scriptSource } from '../../entries/script-source.js';
import { LIB } from '../lib.js';

/** How the shipped scripts were minified. The build of the package leaves it beside the parts. */
interface Recipe {
  banner: string;
  terser: MinifyOptions;
}

/** They are slow to load, so a command does that only when it needs them, or has time to spare. */
export function loadMinifiers(): Promise<[typeof import('esbuild'), typeof import('terser')]> {
  return Promise.all([import('esbuild'), import('terser')]);
}

/**
 * The text of a classic script with the kernel and these parts. The `smallest` is about 1.5%
 * smaller, and takes four times as long to make.
 */
export async function makeScript(
  parts: readonly Part[],
  aim: 'quick' | 'smallest' = 'quick',
): Promise<string> {
  const [{ build }, { minify }] = await loadMinifiers();
  const folder = new URL('parts/', LIB);
  const recipe: Recipe = JSON.parse(readFileSync(new URL('recipe.json', folder), 'utf8'));
  const leftOut = PARTS.filter((part) => !parts.includes(part));
  const wordsOf = (wanted: Part['kind']): string =>
    JSON.stringify(leftOut.flatMap(({ kind, words }) => (kind === wanted ? words : [])));
  const contents = scriptSource([...parts, { install: 'entries/left-out' }]);

  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(folder) },
    define: {
      ...flagsFor(parts),
      LEFT_OUT_DIRECTIVES: wordsOf('directive'),
      LEFT_OUT_BUILTINS: wordsOf('builtin'),
    },
    // The settings of the project that has installed Attune must not count.
    tsconfigRaw: {},
    bundle: true,
    banner: { js: recipe.banner },
    format: 'iife',
    target: 'es2022',
    minify: true,
    write: false,
  });
  const compress = aim === 'smallest' && recipe.terser.compress;
  const { code } = await minify(outputFiles[0].text, { ...recipe.terser, compress });
  return `${code}\n`;
}

/** The bytes that a script takes on its way to a browser. */
export async function gzippedSize(script: string | Buffer): Promise<number> {
  return (await promisify(gzip)(script, { level: 9 })).length;
}
