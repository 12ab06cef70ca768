import { parseArgs } from 'node:util';
import { CASES, casesIn } from './cases.js';
import { BASELINE, CONTENDERS } from './contenders.js';

const ALL_CASES = Object.keys(CASES);
const ALL_LIBRARIES = Object.keys(CONTENDERS);
const GROUPS = [...new Set(Object.values(CASES).map(({ group }) => group))];

const COMMANDS = ['build', 'dev'];

const USAGE = `Usage: npm run bench -- [options]

  -l, --libraries a,b  ${ALL_LIBRARIES.join(', ')}
                       (${BASELINE} always runs, since ratios are taken against it)
  -c, --cases a,b      ${ALL_CASES.join(', ')}
                       or whole groups: ${GROUPS.join(', ')}
                       or attune's commands: ${COMMANDS.join(', ')}
  -s, --samples N      Samples of each case, in place of its usual number
  -p, --profile CASE   Print self time by function, for attune or --libraries
  -w, --write          Write a whole run into docs/performance.md and docs/performance.svg
  -h, --help`;

const OPTIONS = {
  libraries: { type: 'string', short: 'l' },
  cases: { type: 'string', short: 'c' },
  samples: { type: 'string', short: 's' },
  profile: { type: 'string', short: 'p' },
  write: { type: 'boolean', short: 'w' },
  help: { type: 'boolean', short: 'h' },
};

function namesIn(list, known) {
  const names = list.split(',');
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not one of: ${known.join(', ')}.`);
  return names;
}

function chooseCases(list) {
  const names = namesIn(list, [...ALL_CASES, ...GROUPS, ...COMMANDS]).flatMap((name) => [
    name,
    ...casesIn(name),
  ]);
  return ALL_CASES.filter((name) => names.includes(name));
}

function chooseProfile(profile, libraries) {
  const [caseName] = namesIn(
    profile,
    ALL_CASES.filter((name) => name !== 'heap' && !CASES[name].visit),
  );
  const able = ALL_LIBRARIES.filter((name) =>
    CONTENDERS[name].groups.includes(CASES[caseName].group),
  );
  return { profile: caseName, libraries: namesIn(libraries ?? 'attune', able) };
}

function interpret({ libraries, cases, samples, profile, write }) {
  if (samples !== undefined && !/^[1-9]\d*$/.test(samples)) {
    throw new Error(`--samples takes a whole number above 0, not "${samples}".`);
  }
  if (write && (libraries || cases || samples || profile)) {
    throw new Error('--write publishes a whole run, so it goes with no other option.');
  }
  const count = samples && Number(samples);
  if (profile) return { ...chooseProfile(profile, libraries), samples: count ?? 10 };

  const chosen = libraries ? [BASELINE, ...namesIn(libraries, ALL_LIBRARIES)] : ALL_LIBRARIES;
  const isAsked = (command) => (cases ? cases.split(',').includes(command) : !libraries);
  return {
    libraries: [...new Set(chosen)],
    cases: cases ? chooseCases(cases) : ALL_CASES,
    withBuild: isAsked('build'),
    withDev: isAsked('dev'),
    samples: count,
    isPartial: Boolean(libraries || cases),
    write,
  };
}

/** Reads the command line. It exits after `--help`, and with code 2 on misuse. */
export function readOptions() {
  try {
    const { values } = parseArgs({ options: OPTIONS });
    if (!values.help) return interpret(values);
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
