import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { root } from '../scripts/shell.js';
import { chartOf } from './chart.js';
import { CONTENDERS } from './contenders.js';
import { versioned } from './sizes.js';

const START = '<!-- bench:start -->';
const END = '<!-- bench:end -->';

/** A sentence that says where a run was measured, and against what. */
export function settingOf(browserName) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()}`;
  const peers = Object.values(CONTENDERS).filter(({ npm }) => npm);
  return `Measured by \`npm run bench\` in headless ${browserName} (${machine}), beside ${peers.map(versioned).join(', ')}.`;
}

/** Puts the figures between the page's markers, or with new markers at its end. */
function withFigures(page, figures) {
  const block = `${START}\n${figures}${END}`;
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) return `${page}\n${block}\n`;
  return page.slice(0, start) + block + page.slice(end + END.length);
}

/** Writes a run's figures and method into docs/performance.md, and draws docs/performance.svg. */
export function publish(results, setting, report) {
  const docs = join(root, 'docs');
  const path = join(docs, 'performance.md');
  const page = existsSync(path) ? readFileSync(path, 'utf8') : '# Performance\n';
  const chart = '![Bar chart of the ratios in the tables below](performance.svg)';
  const method = readFileSync(join(root, 'bench/method.md'), 'utf8');
  mkdirSync(docs, { recursive: true });
  writeFileSync(path, withFigures(page, `${setting}\n\n${chart}\n\n${report}${method}`));
  writeFileSync(join(docs, 'performance.svg'), chartOf(results));
  console.log('Wrote docs/performance.md and docs/performance.svg.');
}
