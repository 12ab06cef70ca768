import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { build } from 'esbuild';
import { type MinifyOptions, minify } from 'oxc-minify';
import { PARTS, type Part } from '../../entries/parts.js';
import { flagsFor, scriptSource } from '../../entries/script-source.js';
import { LIB } from '../lib.js';

/** How the shipped scripts were minified. The build of the package leaves it beside the parts. */
interface Recipe {
  banner: string;
  oxc: MinifyOptions;
}

/** The text of a classic script with the kernel and these parts. */
export async function makeScript(parts: readonly Part[]): Promise<string> {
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
    format: 'iife',
    target: 'es2022',
    minify: true,
    write: false,
  });
  const { code, errors } = await minify('attune.js', outputFiles[0].text, recipe.oxc);
  if (errors.length > 0) throw new Error(`The script could not be minified: ${errors[0].message}`);
  return `${recipe.banner}\n${code}\n`;
}

/** The bytes that a script takes on its way to a browser. */
export async function gzippedSize(script: string | Buffer): Promise<number> {
  return (await promisify(gzip)(script, { level: 9 })).length;
}
