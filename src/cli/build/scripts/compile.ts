// Makes at-build scripts into functions that take their globals, so that many pages can run them.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { Script } from 'node:vm';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import type { BuildFailure, PluginBuild } from 'esbuild';
import { decodeText } from '../../../services/requests/encodings.js';
import { ORIGIN, type Site } from '../site.js';
import { type Place, placeIn, ScriptFailure } from './failure.js';
import { type Code, instrument, WATCH } from './instrument.js';

/** One classic script, or all the modules of a page. */
export interface Compiled {
  /** Gives a function of the globals, which gives a function of the watch. */
  script: Script;
  /** What stack traces call it. */
  name: string;
  /** The start of the author's line, for a place in a stack trace. `instrument` moves columns. */
  placeOf(line: number, column: number): Place | undefined;
  /** The files that it has imported. */
  imported: Code[];
}

/** The `imports` of a page's import map, with absolute URLs. */
export type ImportMap = [specifier: string, url: string][];

/** The code of the site's file at a URL. `asker` is where that URL is written. */
export function codeAt(url: string, site: Site, asker: Place): Code {
  const file = site.fileAt(site.pathOf(new URL(url)));
  if (!file && url.startsWith(ORIGIN)) {
    throw new ScriptFailure(asker, `There is no file ${url.slice(ORIGIN.length)}. Check the path.`);
  }
  if (!file) throw new ScriptFailure(asker, `It asks a server for ${url}.`, false);
  const text = decodeText(
    new Uint8Array(readFileSync(file)).buffer,
    'text/javascript',
    TextDecoder,
  );
  return { file, line: 1, column: 1, url, text };
}

export function compileClassic(code: Code): Compiled {
  const placeOf = (line: number): Place => placeIn(code, line, 1);
  return { ...wrap('function', instrument(code, 'script')), placeOf, imported: [] };
}

/** Modules go into one bundle, so that what two of them import runs once. */
export async function compileModules(
  modules: Code[],
  site: Site,
  importMap: ImportMap,
): Promise<Compiled> {
  const codes = [...modules];
  const setup = ({ onResolve, onLoad }: PluginBuild): void => {
    // A module's path is its index among the codes.
    onResolve({ filter: /^/ }, ({ path, importer, namespace }) => {
      if (namespace !== 'code') return { path, namespace: 'code' };
      const from = codes[Number(importer)];
      const asker = placeOfText(from, path);
      const url = resolve(path, from.url, importMap);
      if (!url) throw new ScriptFailure(asker, `No import map has "${path}". Start it with ./`);
      const known = codes.findIndex((code) => code.url === url);
      const index = known < 0 ? codes.push(codeAt(url, site, asker)) - 1 : known;
      return { path: String(index), namespace: 'code' };
    });
    onLoad({ filter: /^/ }, ({ path }) => {
      const code = codes[Number(path)];
      if (code.file.endsWith('.json')) return { contents: code.text, loader: 'json' };
      return { contents: instrument(code, 'module') };
    });
  };
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: { contents: modules.map((_code, index) => `import '${index}';`).join('') },
    plugins: [{ name: 'site', setup }],
    bundle: true,
    format: 'esm',
    treeShaking: false,
    sourcemap: 'external',
    outfile: 'modules.js',
    write: false,
    logLevel: 'silent',
    tsconfigRaw: {},
  }).catch(({ errors: [{ detail, location, text }] }: BuildFailure) => {
    const code = codes[indexIn(location?.file)] ?? modules[0];
    throw detail ?? new ScriptFailure(placeIn(code, location?.line ?? 1, 1), `${text}.`);
  });

  const [mapText, bundle] = outputFiles.map(({ text }) => text);
  const map = new SourceMap(JSON.parse(mapText));
  const placeOf = (line: number, column: number): Place | undefined => {
    const entry = map.findEntry(line - 1, column - 1);
    if (!('originalSource' in entry)) return undefined;
    const code = codes[indexIn(entry.originalSource)];
    return code && placeIn(code, entry.originalLine + 1, 1);
  };
  const imported = codes.slice(modules.length);
  return { ...wrap('async function', `'use strict';${bundle}`), placeOf, imported };
}

function wrap(keyword: string, code: string): Pick<Compiled, 'script' | 'name'> {
  const name = randomUUID();
  const text = `(globals) => { with (globals) return ${keyword} (${WATCH}) {\n${code}\n} }`;
  return { name, script: new Script(text, { filename: name, lineOffset: -1 }) };
}

function indexIn(path = ''): number {
  return Number(/code:(\d+)$/.exec(path)?.[1]);
}

function placeOfText(code: Code, text: string): Place {
  const lines = code.text.slice(0, Math.max(code.text.indexOf(text), 0)).split('\n');
  return placeIn(code, lines.length, lines[lines.length - 1].length + 1);
}

function resolve(specifier: string, base: string, importMap: ImportMap): string | undefined {
  const [[prefix, url] = []] = importMap
    .filter(([key]) => key === specifier || (key.endsWith('/') && specifier.startsWith(key)))
    .sort(([a], [b]) => b.length - a.length);
  if (prefix) return url + specifier.slice(prefix.length);
  const isUrl = /^\.{0,2}\//.test(specifier) || URL.canParse(specifier);
  return isUrl ? new URL(specifier, base).href : undefined;
}
