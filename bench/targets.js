import { SIGNALS_ONLY } from '../scripts/sizes.js';
import { CONTENDERS } from './contenders.js';

const WITH_DIRECTIVES = ['attune', 'attune-list'];
const SIZE_LIMITS = { 'attune.core.min.js': 15, 'attune.min.js': 28, [SIGNALS_ONLY]: 6 };

/** `{ title, value, limit, unit }` for each figure that Attune means to stay under. */
export function targetsOf(results, sizes) {
  const target = (title, value, limit, unit = '×') => ({ title, value, limit, unit });
  const each = (title, valueFor, limit, unit) =>
    WITH_DIRECTIVES.map((name) =>
      target(`${title} (${CONTENDERS[name].title})`, valueFor(name), limit, unit),
    );
  const script = (name, caseName) => results.median(name, caseName, 'script');
  const growth = (name, small, large) => script(name, large) / script(name, small);
  const table = (name) => results.tableMean(name, 'total');

  return [
    ...each('Keyed table', table, 1.15),
    ...each('Keyed table, script alone', (name) => results.tableMean(name, 'script'), 1.8),
    target('Keyed table with html, against lit-html', table('attune-html') / table('lit-html'), 1),
    ...each('Heap for a row', (name) => results.median(name, 'heap', 'bytes') / 1000, 1.2, ' kB'),
    target('2,000 widgets', results.ratio('attune', 'widgets', 'script'), 2.5),
    target(
      'Inert elements, against Alpine',
      script('attune', 'inert') / script('alpine', 'inert'),
      0.2,
    ),
    ...each('Ten times the rows', (name) => growth(name, 'create', 'create-10k'), 12),
    target('Ten times the widgets', growth('attune', 'widgets', 'widgets-20k'), 12),
    target('Ten times the made-up names', growth('attune', 'names', 'names-10k'), 12),
    ...each(
      'One change in 100,000 rows, against 100',
      (name) => growth(name, 'one-in-100', 'one-in-100k'),
      1.5,
    ),
    ...Object.entries(SIZE_LIMITS).map(([name, limit]) =>
      target(`${name}, gzipped`, sizes.get(name) / 1000, limit, ' kB'),
    ),
  ];
}
