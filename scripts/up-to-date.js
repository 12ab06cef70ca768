// Builds what the tests need, unless it is newer than all that it is made from. So the test
// commands and their runners can each ask, and lib/ is built once.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

/** When a file was written, or 0 if it is missing. A folder changes when it gains or loses a file. */
function changedAt(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function withContents(folder) {
  const paths = readdirSync(join(root, folder), { recursive: true });
  return [folder, ...paths.map((path) => join(folder, path))];
}

function isStale(output) {
  const settings = ['package.json', 'package-lock.json', 'tsconfig.json'];
  const sources = [...settings, ...withContents('src'), ...withContents('scripts')];
  return Math.max(...sources.map(changedAt)) >= changedAt(output);
}

/** Brings the scripts, the modules and the editor data up to date. */
export async function updateBundles() {
  // The last file to be written, so that a build that broke off does not count.
  if (!isStale('lib/web-types.json')) return;
  await (await import('./bundles.js')).buildBundles();
  await (await import('./editor-data.js')).buildEditorData();
}

/** Brings lib/types up to date. */
export async function updateTypes() {
  if (isStale('lib/types/index.d.ts')) (await import('./types.js')).buildTypes();
}
