import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { root } from './shell.js';

const folder = join(root, 'test-results');
const MESSAGE_LINES = 8;

/** A failed test in a few lines: its title, and the start of its message. */
export function describeFailure(title, message = '') {
  const lines = stripVTControlCharacters(message).split('\n').filter(Boolean);
  return [`FAILED ${title}`, ...lines.slice(0, MESSAGE_LINES)].join('\n    ');
}

/**
 * Prints a run's failures and its closing line, where a log that is cut to its end still has them.
 * It sets the exit code, and leaves both for .ci/run to add up.
 */
export function finishRun(name, { passed, failures }) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.json`), JSON.stringify({ passed, failures }));
  for (const failure of failures) console.log(failure);
  console.log(`${passed} passed, ${failures.length} failed`);
  process.exitCode = failures.length > 0 ? 1 : 0;
}

/** The `{ passed, failures }` that a run has left, if any. It is removed, so that it counts once. */
export function takeTally(name) {
  const file = join(folder, `${name}.json`);
  if (!existsSync(file)) return undefined;
  const tally = JSON.parse(readFileSync(file, 'utf8'));
  rmSync(file);
  return tally;
}

/** Several tallies as one. */
export function addTallies(tallies) {
  return {
    passed: tallies.reduce((sum, { passed }) => sum + passed, 0),
    failures: tallies.flatMap(({ failures }) => failures),
  };
}
