// `npm run test:engines`: runs each file of cases/ in three browser engines. page/index.js says how
// to write one. Arguments pick engines, or files by a part of their name:
//   npm run test:engines -- webkit firefox      npm run test:engines -- focus
import { readdirSync } from 'node:fs';
import { describeFailure, finishRun } from '../../scripts/tally.js';
import { updateBundles } from '../../scripts/up-to-date.js';
import { startChromium, startFirefox } from './drivers/puppeteer.js';
import { startWebKit } from './drivers/webkit.js';
import { runTest } from './run-test.js';

const ENGINES = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit };

const args = process.argv.slice(2);
const named = args.filter((arg) => Object.hasOwn(ENGINES, arg));
const filters = args.filter((arg) => !named.includes(arg));
const files = readdirSync(new URL('cases', import.meta.url))
  .filter((file) => file.endsWith('.js'))
  .filter((file) => !filters.length || filters.some((part) => file.includes(part)));
const total = { passed: 0, failures: [] };

function record(title, failure) {
  if (failure) total.failures.push(describeFailure(title, failure));
  else total.passed++;
  console.log(failure ? `  FAILED ${title}\n${failure.replace(/^/gm, '    ')}` : `  ok ${title}`);
}

async function runFile(name, driver, file) {
  for (let index = 0, count = 1; index < count; index++) {
    const outcome = await runTest(driver, file, index);
    count = Math.max(count, outcome.count);
    record(`${name}, ${file}: ${outcome.name}`, outcome.failure);
  }
}

async function runEngine(name, driver) {
  try {
    for (const file of files) await runFile(name, driver, file);
  } finally {
    await driver.close();
  }
}

/** They start in turn, as one may have to be installed, and then run side by side. */
async function runEngines(names) {
  const drivers = new Map();
  for (const name of names) {
    try {
      drivers.set(name, await ENGINES[name]());
      console.log(`== ${name} ${drivers.get(name).version}`);
    } catch (error) {
      record(name, error.message);
    }
  }
  const runs = [...drivers].map(([name, driver]) =>
    runEngine(name, driver).catch((error) => record(name, error.message)),
  );
  await Promise.all(runs);
}

// The drivers end their browsers on 'exit', which a signal would otherwise skip.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

if (files.length) {
  await updateBundles();
  await runEngines(named.length ? named : Object.keys(ENGINES));
} else {
  record('arguments', `No case has "${filters.join('" or "')}" in its name.`);
}
finishRun('engines', total);
