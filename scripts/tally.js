import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.js';

const folder = join(root, 'test-results');

/** Prints a run's closing line, sets its exit code, and leaves its counts for .ci/run to add up. */
export function finishRun(name, { passed, failed }) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.tally`), `${passed} ${failed}\n`);
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
}

/** The counts that a run has left, if any. They are removed, so that they count once. */
export function takeTally(name) {
  const file = join(folder, `${name}.tally`);
  if (!existsSync(file)) return undefined;
  const [passed, failed] = readFileSync(file, 'utf8').split(' ').map(Number);
  rmSync(file);
  return { passed, failed };
}
