import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { fromParts } from '../scripts/bundles.js';
import { PARTS } from '../scripts/parts.js';
import { root } from '../scripts/shell.js';

const SHOWN = 40;

/** The code of `attune.min.js` before it is minified. The dev build's checks would blur a profile. */
export function readableScript() {
  return buildSync({
    ...fromParts(PARTS),
    bundle: true,
    target: 'es2022',
    write: false,
  }).outputFiles[0].text;
}

function nameOf({ functionName, url, lineNumber }) {
  const place = url ? ` ${url.split('/').pop()}:${lineNumber + 1}` : '';
  return (functionName || '(anonymous)') + place;
}

/** `[function, microseconds]` over all the profiles, the costliest first. */
function selfTimes(profiles) {
  const totals = new Map();
  for (const { nodes, samples, timeDeltas } of profiles) {
    const names = new Map(nodes.map(({ id, callFrame }) => [id, nameOf(callFrame)]));
    samples.forEach((id, index) => {
      const name = names.get(id);
      totals.set(name, (totals.get(name) ?? 0) + (timeDeltas[index + 1] ?? 0));
    });
  }
  return [...totals].sort((a, b) => b[1] - a[1]);
}

async function record({ page, sample }, caseName, samples) {
  const profiles = [];
  const devtools = await page.context().newCDPSession(page);
  devtools.on('Profiler.consoleProfileFinished', ({ profile }) => profiles.push(profile));
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 100 });
  await sample(caseName);
  await page.evaluate(() => (window.isProfiling = true));
  for (let round = 0; round < samples; round++) await sample(caseName);
  await devtools.send('Profiler.disable');
  return profiles;
}

/** Prints the self time by function of the timed part of one case, and saves it as a file. */
export async function profile(stage, library, caseName, samples) {
  const times = selfTimes(await record(await stage.open(library), caseName, samples));
  const total = times.reduce((sum, [, time]) => sum + time, 0);
  const lines = times.map(([name, time]) => {
    const share = ((time / total) * 100).toFixed(1);
    return `${(time / samples / 1000).toFixed(3).padStart(9)} ms ${share.padStart(5)}%  ${name}`;
  });
  lines.unshift(`Self time for one sample of ${caseName} by ${library}, the mean of ${samples}:`);

  const path = `test-results/profile-${library}-${caseName}.txt`;
  mkdirSync(join(root, 'test-results'), { recursive: true });
  writeFileSync(join(root, path), `${lines.join('\n')}\n`);
  console.log(`${lines.slice(0, SHOWN + 1).join('\n')}\nThe whole list is in ${path}.\n`);
}
