import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { readJson, root } from '../scripts/shell.js';
import { gzipped, measureSizes } from '../scripts/sizes.js';
import { CONTENDERS } from './contenders.js';

/** A peer's name with its installed version. */
export function versioned({ title, npm }) {
  return `${title} ${readJson(`node_modules/${npm}/package.json`).version}`;
}

/** Not every peer ships a minified file, so each gets the smaller of its own and esbuild's. */
function sizeOf({ npm, script }) {
  const code = readFileSync(join(root, 'node_modules', npm, script), 'utf8');
  return Math.min(gzipped(code), gzipped(transformSync(code, { minify: true }).code));
}

/** Gzipped bytes by name, for Attune's builds and for each peer that runs with no build step. */
export async function allSizes() {
  const peers = Object.values(CONTENDERS).filter(({ script }) => script);
  return new Map([
    ...(await measureSizes()).map(({ name, bytes }) => [name, bytes]),
    ...peers.map((peer) => [peer.title, sizeOf(peer)]),
  ]);
}
