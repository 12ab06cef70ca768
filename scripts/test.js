// `npm test`: lints, builds, checks types and sizes, and runs the unit and browser tests.
// Arguments pick stages, or test files by a part of their path:
//   npm test -- lint types      npm test -- unit signals      npm test -- router
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildBundles } from './bundles.js';
import { readJson, root, runTool } from './shell.js';
import { printSizes } from './sizes.js';
import { finishRun } from './tally.js';
import { buildTypes } from './types.js';

const REPORT = 'test-results/report.json';

const STAGES = {
  lint: () => check(runTool('@biomejs/biome', 'biome', ['check', '--error-on-warnings'])),
  types: () => check(buildTypes()),
  sizes: () => check(printSizes()),
  unit: () => suite('.test.js', runVitest, countVitest),
  browser: () => suite('.spec.js', runPlaywright, countPlaywright),
};

const args = process.argv.slice(2);
const named = args.filter((arg) => Object.hasOwn(STAGES, arg));
const filters = args.filter((arg) => !named.includes(arg));

function check(holds) {
  return { passed: holds ? 1 : 0, failed: holds ? 0 : 1 };
}

function runVitest(files) {
  const reporters = ['--reporter=dot', '--reporter=json', `--outputFile.json=${REPORT}`];
  return runTool('vitest', 'vitest', ['run', ...reporters, ...files]);
}

function countVitest({ numPassedTests, numTotalTests }) {
  return { passed: numPassedTests, failed: numTotalTests - numPassedTests };
}

function runPlaywright(files) {
  return runTool('@playwright/test', 'playwright', ['test', '--reporter=dot,json', ...files], {
    PLAYWRIGHT_JSON_OUTPUT_FILE: join(root, REPORT),
  });
}

function countPlaywright({ stats }) {
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky + stats.skipped };
}

/** A skipped test counts as failed, and so does a runner that breaks with no test to blame. */
function suite(ending, runFiles, count) {
  const files = readdirSync(join(root, 'tests'), { recursive: true })
    .map((file) => `tests/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith(ending) && filters.some((part) => file.includes(part)));
  if (filters.length && !files.length) return { passed: 0, failed: 0 };

  rmSync(join(root, REPORT), { force: true });
  const succeeded = runFiles(files);
  if (!existsSync(join(root, REPORT))) return check(false);
  const { passed, failed } = count(readJson(REPORT));
  return { passed, failed: failed || (succeeded ? 0 : 1) };
}

function chosenStages() {
  if (named.length) return named;
  return filters.length ? ['unit', 'browser'] : Object.keys(STAGES);
}

await buildBundles();
const results = chosenStages().map((name) => {
  console.log(`\n== ${name}`);
  return { name, ...STAGES[name]() };
});

console.log();
const total = { passed: 0, failed: 0 };
for (const { name, passed, failed } of results) {
  console.log(
    `${name.padEnd(8)} ${failed ? `FAILED ${failed} of ${passed + failed}` : `ok ${passed}`}`,
  );
  total.passed += passed;
  total.failed += failed;
}
if (!total.passed && !total.failed) {
  console.error(`No test file has "${filters.join('" or "')}" in its path.`);
  total.failed = 1;
}
finishRun('test', total);
