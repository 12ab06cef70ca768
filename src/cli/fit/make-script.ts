import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { MinifyOptions } from 'terser';
import { PARTS, type Part } from '../../entries/parts.js';
import { flagsFor, scriptSource } from '../../entries/script-source.js';
import { LIB } from '../lib.js';
import { withArrows } from './arrows.js';
import { directiveExtendedBy } from './extensions.js';

/** How the shipped scripts were minified. The build of the package leaves it beside the parts. */
interface Recipe {
  banner: string;
  terser: MinifyOptions;
}

/** The text of a classic script with the kernel and these parts. */
export async function makeScript(parts: readonly Part[]): Promise<string> {
  const [{ build, transform }, { minify }] = await Promise.all([
    import('esbuild'),
    import('terser'),
  ]);
  const folder = new URL('parts/', LIB);
  const recipe: Recipe = JSON.parse(readFileSync(new URL('recipe.json', folder), 'utf8'));
  const leftOut = PARTS.filter((part) => !parts.includes(part));
  const wordsOf = (wanted: Part['kind']): string =>
    JSON.stringify(leftOut.flatMap(({ kind, words }) => (kind === wanted ? words : [])));
  const syntax = leftOut
    .filter(({ kind, install }) => kind === 'feature' && install?.startsWith('kernel/expression/'))
    // What extends a directive is missed by that directive, and not by the parser.
    .filter(({ name, element }) => !element && !directiveExtendedBy(name))
    .map(({ name, words, pattern }) => (pattern ? [name] : [name, words[0]]));
  const contents = scriptSource([...parts, { install: 'entries/left-out' }]);

  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(folder) },
    define: {
      ...flagsFor(parts),
      LEFT_OUT_DIRECTIVES: wordsOf('directive'),
      LEFT_OUT_BUILTINS: wordsOf('builtin'),
      LEFT_OUT_SYNTAX: JSON.stringify(syntax),
    },
    // The settings of the project that has installed Attune must not count.
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minifySyntax: true,
    write: false,
  });
  const shortened = await transform(`'use strict';\n${withArrows(outputFiles[0].text)}`, {
    banner: recipe.banner,
    format: 'iife',
    target: 'es2022',
    minify: true,
  });
  const format = { ...recipe.terser.format, ascii_only: true };
  const { code } = await minify(shortened.code, { ...recipe.terser, format });
  return `${code}\n`;
}

/** The bytes that a script takes on its way to a browser. */
export function gzippedSize(script: string | Buffer): number {
  return gzipSync(script, { level: 9 }).length;
}
