// Installs the dependencies when they are missing or differ from the lock file. Every npm script
// starts here, so this file imports nothing from node_modules.
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root, run } from './shell.js';

/** npm's own record of what it has installed. */
const RECORD = 'node_modules/.package-lock.json';

function isCurrent() {
  if (!existsSync(join(root, RECORD))) return false;
  const installed = readJson(RECORD).packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, { version, optional }]) =>
      !path || (installed[path] ? installed[path].version === version : optional),
  );
}

// A linked folder belongs to another checkout, and `npm ci` would empty it.
const isLinked = lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();

if (!isLinked && !isCurrent()) {
  console.log('Installing dependencies…');
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  if (!run('npm', ['ci', ...flags])) process.exit(1);
}
