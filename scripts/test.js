// `npm test`: lints, builds, checks types and sizes, and runs the unit and browser tests.
// `npm run test:long`: runs the files that end in .long.test.js or .long.spec.js, and the engines.
// Arguments pick stages, or test files by a part of their path:
//   npm test -- lint types      npm test -- unit signals      npm test -- router
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readJson, root, run, runTool } from './shell.js';
import { printSizes } from './sizes.js';
import { addTallies, describeFailure, finishRun, takeTally } from './tally.js';
import { buildTypes } from './types.js';
import { updateBundles, updateTypes } from './up-to-date.js';

const REPORT = 'test-results/report.json';

const QUICK_STAGES = {
  lint: () => check('lint', runTool('@biomejs/biome', 'biome', ['check', '--error-on-warnings'])),
  types: () => check('types', buildTypes()),
  sizes: async () => check('sizes', await printSizes()),
  unit,
  browser,
};
const LONG_STAGES = { unit, browser, engines };

const isLong = process.argv.includes('--long');
const STAGES = isLong ? LONG_STAGES : QUICK_STAGES;
const args = process.argv.slice(2).filter((arg) => arg !== '--long');
const named = args.filter((arg) => Object.hasOwn(STAGES, arg));
const filters = args.filter((arg) => !named.includes(arg));

function check(title, holds) {
  return holds ? { passed: 1, failures: [] } : { passed: 0, failures: [describeFailure(title)] };
}

async function unit() {
  await updateTypes();
  return suite('.test.js', runVitest, testsOfVitest);
}

function browser() {
  return suite('.spec.js', runPlaywright, testsOfPlaywright);
}

function engines() {
  takeTally('engines');
  run(process.execPath, ['tests/engines/run.js', ...filters]);
  return takeTally('engines') ?? check('the runner of the engines', false);
}

function isChosen(file) {
  if (filters.length > 0 && !filters.some((part) => file.includes(part))) return false;
  return file.includes('.long.') === isLong;
}

function runVitest(files) {
  const reporters = ['--reporter=dot', '--reporter=json', `--outputFile.json=${REPORT}`];
  return runTool('vitest', 'vitest', ['run', ...reporters, ...files]);
}

function testsOfVitest({ testResults }) {
  return testResults.flatMap(({ name, assertionResults }) =>
    assertionResults.map(({ fullName, status, failureMessages }) => ({
      title: `${relative(root, name)}: ${fullName}`,
      isPassed: status === 'passed',
      message: failureMessages?.[0] ?? status,
    })),
  );
}

function runPlaywright(files) {
  return runTool('@playwright/test', 'playwright', ['test', '--reporter=dot,json', ...files], {
    PLAYWRIGHT_JSON_OUTPUT_FILE: join(root, REPORT),
  });
}

function testsOfPlaywright({ suites = [], specs = [] }) {
  const own = specs.flatMap(({ file, title, tests }) =>
    tests.map(({ status, results }) => ({
      title: `${file}: ${title}`,
      isPassed: status === 'expected',
      message: results[0]?.error?.message ?? status,
    })),
  );
  return [...own, ...suites.flatMap(testsOfPlaywright)];
}

/** A skipped test counts as failed, and so does a runner that breaks with no test to blame. */
function suite(ending, runFiles, testsOf) {
  const files = readdirSync(join(root, 'tests'), { recursive: true })
    .map((file) => `tests/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith(ending) && isChosen(file));
  if (files.length === 0) return addTallies([]);

  rmSync(join(root, REPORT), { force: true });
  const succeeded = runFiles(files);
  const hasReport = existsSync(join(root, REPORT));
  const tests = hasReport ? testsOf(readJson(REPORT)) : [];
  const failed = tests.filter(({ isPassed }) => !isPassed);
  const failures = failed.map(({ title, message }) => describeFailure(title, message));
  if (failures.length === 0 && !(succeeded && hasReport)) {
    failures.push(describeFailure(`the runner of the ${ending} files`));
  }
  return { passed: tests.length - failed.length, failures };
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
for (const { name, passed, failures, seconds } of results) {
  const failed = failures.length;
  const verdict = failed > 0 ? `FAILED ${failed} of ${passed + failed}` : `ok ${passed}`;
  console.log(`${name.padEnd(8)} ${verdict} (${seconds} s)`);
}
const total = addTallies(results);
if (total.passed === 0 && total.failures.length === 0) {
  const cause = `No test file has "${filters.join('" or "')}" in its path.`;
  const fix = 'Files with .long. in their name run with npm run test:long, the rest with npm test.';
  total.failures.push(describeFailure('arguments', `${cause}\n${fix}`));
}
finishRun(isLong ? 'long' : 'test', total);
