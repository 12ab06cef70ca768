import { CASES } from './cases.js';
import { CONTENDERS } from './contenders.js';
import { Results } from './results.js';

async function takeSample(stage, tabs, library, name) {
  const { visit } = CASES[name];
  if (visit) return stage.visit(library, visit);
  if (!tabs.has(library)) tabs.set(library, await stage.open(library));
  return tabs.get(library).sample(name);
}

/** Runs one case. The libraries take turns, and each round starts with the next of them. */
async function runCase({ stage, tabs, results }, name, libraries, samples) {
  // Round 0 warms the code up, and is not counted.
  for (let round = 0; round <= samples; round++) {
    for (const offset of libraries.keys()) {
      const library = libraries[(round + offset) % libraries.length];
      if (results.hasFailed(library, name)) continue;
      try {
        const sample = await takeSample(stage, tabs, library, name);
        if (round) results.add(library, name, sample);
      } catch (error) {
        results.fail(library, name, error);
        await tabs.get(library)?.close();
        tabs.delete(library);
      }
    }
    process.stdout.write('.');
  }
}

async function closeAll(tabs) {
  for (const tab of tabs.values()) await tab.close();
  tabs.clear();
}

/** Measures the chosen cases for the chosen libraries, printing progress. */
export async function measure(stage, { cases, libraries, samples }) {
  const run = { stage, tabs: new Map(), results: new Results() };
  let lastGroup;
  for (const name of cases) {
    const { group, title, samples: usual } = CASES[name];
    // Each group starts on new pages, so that none inherits another's garbage.
    if (group !== lastGroup) await closeAll(run.tabs);
    lastGroup = group;

    const entrants = libraries.filter((library) => CONTENDERS[library].groups.includes(group));
    if (!entrants.length) continue;
    const start = Date.now();
    process.stdout.write(`${title} `);
    await runCase(run, name, entrants, samples ?? usual);
    console.log(` ${Math.round((Date.now() - start) / 1000)} s`);
  }
  return run.results;
}
