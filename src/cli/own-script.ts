import { statSync } from 'node:fs';
import { cached } from '../kernel/expression/cached.js';
import { readText, startOf } from './files.js';
import { parseScript } from './javascript.js';

const BANNER = '/*! Attune ';

/** Each page of a site asks about the same large file, so it is read once for each version of it. */
const factsAbout = cached((version) => {
  const [file] = JSON.parse(version);
  const text = readText(file);
  return {
    isJoined: text.includes(BANNER) && !isAttuneAlone(text),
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
  return factsAbout(versionOf(file)).isJoined;
}

/**
 * Whether a file is one of Attune's own scripts that start a page, unlike the modules and the
 * worker's script.
 */
export function isPageScript(file: string): boolean {
  return isOwnScript(file) && factsAbout(versionOf(file)).startsPage;
}

function versionOf(file: string): string {
  const { size, ctimeMs, ino } = statSync(file);
  return JSON.stringify([file, size, ctimeMs, ino]);
}

/** A classic script of Attune's is a single statement. Its modules are told by their exports. */
function isAttuneAlone(text: string): boolean {
  const tree = parseScript(text);
  if (tree?.type !== 'Program') return false;
  const statements = tree.body.filter((node) => !('directive' in node));
  return statements.length < 2 || statements.at(-1)?.type === 'ExportNamedDeclaration';
}
