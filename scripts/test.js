// `npm test`: lints, builds, checks types and sizes, and runs the unit and browser tests.
// `npm run test:long`: runs the files that end in .long.test.js or .long.spec.js, and the engines.
// Arguments pick stages, or test files by a part of their path:
//   npm test -- lint types      npm test -- unit signals      npm test -- router
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root, run, runTool } from './shell.js';
import { printSizes } from './sizes.js';
import { finishRun, takeTally } from './tally.js';
import { buildTypes } from './types.js';
import { updateBundles, updateTypes } from './up-to-date.js';

const REPORT = 'test-results/report.json';

const QUICK_STAGES = {
  lint: () => check(runTool('@biomejs/biome', 'biome', ['check', '--error-on-warnings'])),
  types: () => check(buildTypes()),
  sizes: async () => check(await printSizes()),
  unit,
  browser,
};
const LONG_STAGES = { unit, browser, engines };

const isLong = process.argv.includes('--long');
const STAGES = isLong ? LONG_STAGES : QUICK_STAGES;
const args = process.argv.slice(2).filter((arg) => arg !== '--long');
const named = args.filter((arg) => Object.hasOwn(STAGES, arg));
const filters = args.filter((arg) => !named.includes(arg));

function check(holds) {
  return { passed: holds ? 1 : 0, failed: holds ? 0 : 1 };
}

async function unit() {
  await updateTypes();
  return suite('.test.js', runVitest, countVitest);
}

function browser() {
  return suite('.spec.js', runPlaywright, countPlaywright);
}

function engines() {
  takeTally('engines');
  run(process.execPath, ['tests/engines/run.js', ...filters]);
  return takeTally('engines') ?? check(false);
}

function isChosen(file) {
  if (filters.length > 0 && !filters.some((part) => file.includes(part))) return false;
  return file.includes('.long.') === isLong;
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
    .filter((file) => file.endsWith(ending) && isChosen(file));
  if (files.length === 0) return { passed: 0, failed: 0 };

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

await updateBundles();
const results = [];
for (const name of chosenStages()) {
  console.log(`\n== ${name}`);
  const start = performance.now();
  const counts = await STAGES[name]();
  results.push({ name, ...counts, seconds: Math.round((performance.now() - start) / 1000) });
}

console.log();
const total = { passed: 0, failed: 0 };
for (const { name, passed, failed, seconds } of results) {
  const verdict = failed ? `FAILED ${failed} of ${passed + failed}` : `ok ${passed}`;
  console.log(`${name.padEnd(8)} ${verdict} (${seconds} s)`);
  total.passed += passed;
  total.failed += failed;
}
if (!total.passed && !total.failed) {
  console.error(`No test file has "${filters.join('" or "')}" in its path.`);
  console.error(
    `Files with .long. in their name run with npm run test:long, the rest with npm test.`,
  );
  total.failed = 1;
}
finishRun(isLong ? 'long' : 'test', total);
