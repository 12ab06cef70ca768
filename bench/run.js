// `npm run bench`. method.md says how it measures, and options.js how to run a part of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildBundles } from '../scripts/bundles.js';
import { root } from '../scripts/shell.js';
import { measureBuilds } from './build.js';
import { measure } from './measure.js';
import { readOptions } from './options.js';
import { profile, readableScript } from './profile.js';
import { publish, settingOf } from './publish.js';
import { reportOf } from './report.js';
import { allSizes } from './sizes.js';
import { startStage } from './stage.js';

async function compare(stage, options) {
  const results = await measure(stage, options);
  // Its pages would take memory and time from the build.
  await stage.close();
  const builds = options.withBuild ? measureBuilds() : [];
  const setting = settingOf(stage.browserName);
  const report = reportOf(results, await allSizes(), builds, options);
  console.log(`\n${report}${setting}`);
  for (const failure of results.failures) console.error(`FAILED ${failure}`);
  if (results.failures.length) process.exitCode = 1;
  if (options.write) publish(results, setting, report);
}

async function profileEach(stage, { libraries, profile: caseName, samples }) {
  for (const library of libraries) await profile(stage, library, caseName, samples);
}

const options = readOptions();
await buildBundles();
const stage = await startStage(
  options.profile ? readableScript() : readFileSync(join(root, 'lib/attune.min.js')),
);
try {
  await (options.profile ? profileEach : compare)(stage, options);
} finally {
  await stage.close();
}
