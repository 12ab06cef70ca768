import { cached } from '../expression/cached.js';
import { readText, startOf } from './files.js';
import { parseScript } from './javascript.js';

const BANNER = '/*! Attune ';

/** A classic script of Attune's is a single statement. Its modules are told by their exports. */
const isAttuneAlone = cached((text) => {
  const tree = parseScript(text);
  if (tree?.type !== 'Program') return false;
  const statements = tree.body.filter((node) => !('directive' in node));
  return statements.length < 2 || statements.at(-1)?.type === 'ExportNamedDeclaration';
});

/**
 * Whether a file is one of Attune's own scripts, shipped or fitted, and nothing else.
 *
 * @example
 * isOwnScript('lib/attune.min.js'); // true
 */
export function isOwnScript(file: string): boolean {
  return startOf(file).startsWith(BANNER) && !isJoinedScript(file);
}

/**
 * Whether a file holds Attune with other code joined to it, as a site's bundling step may write it.
 *
 * @example
 * isJoinedScript('lib/attune.min.js'); // false
 */
export function isJoinedScript(file: string): boolean {
  const text = readText(file);
  return text.includes(BANNER) && !isAttuneAlone(text);
}
