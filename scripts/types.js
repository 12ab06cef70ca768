import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from './shell.js';

/** The declaration files that package.json names. */
const ENTRIES = ['index', 'worker'];

/** Checks the types of src/, writes its declarations to lib/types, and tells whether they hold. */
export function buildTypes() {
  const folder = join(root, 'lib/types');
  rmSync(folder, { recursive: true, force: true });
  const isSound = runTool('typescript', 'tsc', []);
  for (const name of ENTRIES) {
    writeFileSync(join(folder, `${name}.d.ts`), `export * from './entries/${name}.js';\n`);
  }
  return isSound;
}
