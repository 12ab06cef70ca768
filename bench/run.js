// `npm run bench`. method.md says how it measures, and options.js how to run a part of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildBundles } from '../scripts/bundles.js';
import { root } from '../scripts/shell.js';
import { measureBuilds } from './build.js';
import { measureDev } from './dev.js';
import { measure } from './measure.js';
import { readOptions } from './options.js';
import { profile, readableScript } from './profile.js';
import { publish, settingOf } from './publish.js';
import { reportOf } from './report.js';
import { allSizes } from './sizes.js';
import { startStage } from './stage.js';

async function withStage(script, work) {
  const stage = await startStage(script);
  try {
    return await work(stage);
  } finally {
    await stage.close();
  }
}

async function compare(options) {
  const script = readFileSync(join(root, 'lib/attune.min.js'));
  const [results, setting] = await withStage(script, async (stage) => [
    await measure(stage, options),
    settingOf(stage.browserName),
  ]);
  // Only now, since the browser's open pages would take memory and time from the build.
  const builds = options.withBuild ? await measureBuilds() : {};
  const dev = options.withDev ? await measureDev() : [];
  const { summary, details } = reportOf(results, await allSizes(), { builds, dev }, options);
  console.log(`\n${details}${summary}${setting}`);
  for (const failure of results.failures) console.error(`FAILED ${failure}`);
  if (results.failures.length) process.exitCode = 1;
  if (options.write) publish(results, setting, summary);
}

function profileEach({ libraries, profile: caseName, samples }) {
  return withStage(readableScript(), async (stage) => {
    for (const library of libraries) await profile(stage, library, caseName, samples);
  });
}

const options = readOptions();
await buildBundles();
await (options.profile ? profileEach : compare)(options);
