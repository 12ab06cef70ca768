import { kilobytes } from '../scripts/sizes.js';
import { CASES, casesIn } from './cases.js';
import { CONTENDERS } from './contenders.js';
import { targetsOf } from './targets.js';

const milliseconds = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
const times = (ratio) => (Number.isNaN(ratio) ? '' : `${ratio.toFixed(2)}×`);

/** A Markdown table, padded so that it reads in a terminal too. */
function section(title, head, rows) {
  if (!rows.length) return '';
  const widths = head.map((_, column) =>
    Math.max(...[head, ...rows].map((row) => row[column].length)),
  );
  const pad = (cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]));
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column ? ':' : '-'));
  const lines = [head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`);
  return `## ${title}\n\n${lines.join('\n')}\n\n`;
}

/** A row for each case and a column for each library that ran. */
function grid(results, title, groups, cellOf) {
  const everyone = Object.keys(CONTENDERS);
  const cases = groups
    .flatMap(casesIn)
    .filter((name) => everyone.some((library) => results.hasRun(library, name)));
  const libraries = everyone.filter((library) =>
    cases.some((name) => results.hasRun(library, name)),
  );
  const cell = (library, name) => {
    if (results.hasFailed(library, name)) return 'failed';
    return results.hasRun(library, name) ? cellOf(library, name) : '';
  };
  const rows = cases.map((name) => [
    CASES[name].title,
    ...libraries.map((library) => cell(library, name)),
  ]);
  return section(title, ['Case', ...libraries.map((library) => CONTENDERS[library].title)], rows);
}

function medianWithSpread(results, library, name, measure) {
  const quartiles = results.quartiles(library, name, measure).map(Math.round);
  return `${Math.round(results.median(library, name, measure))} (${quartiles.join('–')})`;
}

/** A row for each figure of the shop's first visit. */
function shopTable(results) {
  const libraries = Object.keys(CONTENDERS).filter((library) => results.hasRun(library, 'shop'));
  if (!libraries.length) return '';
  const time = (measure) => (library) => medianWithSpread(results, library, 'shop', measure);
  const size = (measure) => (library) => kilobytes(results.median(library, 'shop', measure));
  const figures = {
    'Largest paint (ms)': time('paint'),
    'Layout shift': (library) => results.median(library, 'shop', 'shift').toFixed(3),
    'Blocking time (ms)': time('blocking'),
    'Until a click works (ms)': time('click'),
    'All files, gzipped': size('bytes'),
    'Scripts, gzipped': size('scriptBytes'),
  };
  return section(
    "A shop's first visit on a phone",
    ['Figure', ...libraries.map((library) => CONTENDERS[library].title)],
    Object.entries(figures).map(([title, cellOf]) => [
      title,
      ...libraries.map((library) =>
        results.hasFailed(library, 'shop') ? 'failed' : cellOf(library),
      ),
    ]),
  );
}

function targetRow({ title, value, limit, unit, spread }) {
  if (Number.isNaN(value)) return [title, 'not measured', `${limit}${unit}`];
  const range = spread ? ` (${spread.map((bound) => bound.toFixed(2)).join('–')})` : '';
  const verdict = value <= limit ? '' : ', missed';
  return [title, `${value.toFixed(2)}${unit}${range}${verdict}`, `${limit}${unit}`];
}

/** A row for each library that renders the table. */
function tableSummary(results) {
  const rows = Object.entries(CONTENDERS)
    .filter(([library]) => !Number.isNaN(results.tableMean(library, 'total')))
    .map(([library, { title }]) => [
      title,
      ...['total', 'script'].map((measure) => times(results.tableMean(library, measure))),
      results.hasRun(library, 'heap') ? kilobytes(results.median(library, 'heap', 'bytes')) : '',
    ]);
  const head = ['Library', 'Through layout', 'Script alone', 'Heap for a row'];
  return section('A keyed table, once warm', head, rows);
}

/**
 * The figures of a run, as Markdown: a `summary` for the manual, and the `details` behind it. A
 * partial run lists only the targets that it measured.
 */
export function reportOf(results, sizes, { builds, dev }, { isPartial }) {
  const timeOf = (measure) => (library, name) =>
    milliseconds(results.median(library, name, measure));
  const withRatio = (library, name) => {
    const ratio = name === 'widgets' && times(results.ratio(library, name, 'script'));
    return timeOf('script')(library, name) + (ratio ? ` (${ratio})` : '');
  };
  const withSpread = (library, name) => medianWithSpread(results, library, name, 'total');
  const targets = targetsOf(results, { builds, dev }).filter(
    ({ value }) => !isPartial || !Number.isNaN(value),
  );

  const details = [
    grid(results, 'Keyed table, through layout (ms)', ['table'], timeOf('total')),
    grid(results, 'Keyed table, script alone (ms)', ['table'], timeOf('script')),
    grid(results, 'Swapped-in HTML (ms)', ['swapped'], withRatio),
    grid(results, 'Building elements and parsing (ms)', ['code'], timeOf('script')),
    grid(results, 'Growth (ms)', ['scaling', 'one-row'], timeOf('script')),
  ].join('');
  const summary = [
    shopTable(results),
    grid(results, 'First visit, until the page works (ms)', ['visit'], withSpread),
    tableSummary(results),
    section(
      'attune build',
      ['Site', 'Time', 'Peak memory'],
      Object.values(builds).map(({ title, seconds, megabytes }) => [
        title,
        `${seconds.toFixed(1)} s`,
        `${Math.round(megabytes)} MB`,
      ]),
    ),
    section(
      'attune dev (ms)',
      ['Pages', 'First page', 'A save', 'Slowest save'],
      dev.map(({ pages, firstPageMs, saveMs, slowestSaveMs }) =>
        [pages, firstPageMs, saveMs, slowestSaveMs].map((n) => Math.round(n).toLocaleString('en')),
      ),
    ),
    section(
      'Size',
      ['Script', 'Gzipped'],
      [...sizes].map(([name, bytes]) => [name, kilobytes(bytes)]),
    ),
    section('Targets', ['Target', 'Measured', 'At most'], targets.map(targetRow)),
  ].join('');
  return { summary, details };
}
