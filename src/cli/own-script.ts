import { readFileSync } from 'node:fs';
import { Try_ } from '../kernel/queue/try.js';
import { cachedUntilSaved, readText, startOf } from './files.js';
import { parseScript } from './javascript.js';
import { LIB } from './lib.js';

const BANNER = '/*! Attune ';

/** Each page of a site asks about the same large file. */
const factsAbout = cachedUntilSaved((file) => {
  const text = readText(file);
  return {
    isJoined: text.includes(BANNER) && !isShipped(text) && !isAttuneAlone(text),
    startsPage: text.includes('attune:init'),
  };
});

/** Whether a file is one of Attune's own scripts, shipped or fitted, and nothing else. */
export function isOwnScript(file: string): boolean {
  return startOf(file).startsWith(BANNER) && !isJoinedScript(file);
}

/**
 * Whether a file holds Attune with other code joined to it, as a site's bundling step may write it.
 */
export function isJoinedScript(file: string): boolean {
  return factsAbout(file).isJoined;
}

/**
 * Whether a file is one of Attune's own scripts that start a page, unlike the modules and the
 * worker's script.
 */
export function isPageScript(file: string): boolean {
  return isOwnScript(file) && factsAbout(file).startsPage;
}

/** Most sites have this very script, or what `attune init` copies. Parsing is far slower. */
function isShipped(text: string): boolean {
  const [shipped] = Try_.sync(() => readFileSync(new URL('attune.min.js', LIB), 'utf8'));
  return shipped !== undefined && (text === shipped || text === withoutSourceMap(shipped));
}

/** A script that no longer points to its source map. */
export function withoutSourceMap(script: string): string {
  return script.replace(/^\/\/# sourceMap.*\n?/m, '');
}

/** A classic script of Attune's is a single statement. Its modules are told by their exports. */
function isAttuneAlone(text: string): boolean {
  const tree = parseScript(text);
  if (tree?.type !== 'Program') return false;
  const statements = tree.body.filter((node) => !('directive' in node));
  return statements.length < 2 || statements.at(-1)?.type === 'ExportNamedDeclaration';
}
