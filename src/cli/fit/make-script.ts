import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { build } from 'esbuild';
import { type MinifyOptions, minify } from 'terser';
import { PARTS, type Part } from '../../entries/parts.js';
import { flagsFor, scriptSource } from '../../entries/script-source.js';
import { LIB } from '../lib.js';

/** How the shipped scripts were minified. The build of the package leaves it beside the parts. */
interface Recipe {
  banner: string;
  terser: MinifyOptions;
}

/** The commonest in a script come first. Without them, terser prints it once more to count them. */
const LETTERS = 'etnrisoalcufdhpmgvybwxkSEACOTNjMRLIPDFW$_qzUBHVJKGYZQX';
const QUICK: MinifyOptions = { compress: false, mangle: { nth_identifier: { get: nthName } } };

/**
 * The text of a classic script with the kernel and these parts. The `smallest` is about 1.5%
 * smaller, and takes four times as long to make.
 */
export async function makeScript(
  parts: readonly Part[],
  aim: 'quick' | 'smallest' = 'quick',
): Promise<string> {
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
  const options = aim === 'quick' ? { ...recipe.terser, ...QUICK } : recipe.terser;
  const { code } = await minify(outputFiles[0].text, options);
  return `${code}\n`;
}

function nthName(number: number): string {
  const rest = Math.floor(number / LETTERS.length);
  return LETTERS[number % LETTERS.length] + (rest > 0 ? nthName(rest - 1) : '');
}

/** The bytes that a script takes on its way to a browser. */
export async function gzippedSize(script: string | Buffer): Promise<number> {
  return (await promisify(gzip)(script, { level: 9 })).length;
}
