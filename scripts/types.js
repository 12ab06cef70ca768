import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runTool } from './shell.js';

/** Checks the types of src/, writes its declarations to lib/types, and tells whether they hold. */
export function buildTypes() {
  rmSync(join(root, 'lib/types'), { recursive: true, force: true });
  return runTool('typescript', 'tsc', []);
}
