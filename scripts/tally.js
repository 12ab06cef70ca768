import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

/** Prints a run's closing line, sets its exit code, and leaves its counts for .ci/run to add up. */
export function finishRun(name, { passed, failed }) {
  const folder = join(root, 'test-results');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.tally`), `${passed} ${failed}\n`);
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
}
