import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../scripts/shell.js';
import { makeFolder } from '../tests/support/folders.js';

/** Builds an earlier release from the history, in a folder that the caller removes. */
export async function checkOutRelease(commit) {
  const folder = makeFolder({});
  const archive = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: 2 ** 30 });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const { buildBundles } = await import(pathToFileURL(join(folder, 'scripts/bundles.js')));
  await buildBundles();
  return folder;
}
