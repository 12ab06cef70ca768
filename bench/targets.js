import { BASELINE, CONTENDERS } from './contenders.js';

/** `{ title, value, limit, unit, spread }` for each figure that Attune means to stay under. */
export function targetsOf(results, { builds, dev }) {
  const target = (title, value, limit, unit = '×') => ({ title, value, limit, unit });
  const script = (name, caseName) => results.median(name, caseName, 'script');
  const growth = (name, small, large) => script(name, large) / script(name, small);
  const sinceRelease = (caseName) => script('attune', caseName) / script('attune-before', caseName);
  const table = (name) => results.tableMean(name, 'total');
  const added = (title, name, peer, caseName, limit) => ({
    ...target(`${title}, against ${CONTENDERS[peer].title}`, Number.NaN, limit),
    ...results.addedTime(name, peer, caseName),
  });
  const shop = (name, measure) => results.median(name, 'shop', measure);
  const shopBehind = (peer, measure) => shop('attune-built', measure) - shop(peer, measure);
  const built = (name, other, measure = 'seconds') =>
    builds[name]?.[measure] / builds[other]?.[measure];

  return [
    // One frame's worth, since a paint falls on a frame.
    target('The shop paints later than by hand', shopBehind(BASELINE, 'paint'), 17, ' ms'),
    target("The shop's layout shift", shop('attune-built', 'shift'), 0, ''),
    target("The shop's blocking time", shop('attune-built', 'blocking'), 0, ' ms'),
    target("The shop takes a click later than Alpine's", shopBehind('alpine', 'click'), 0, ' ms'),
    added('Phone, fitted script', 'attune-fitted', 'alpine', 'phone', 0.7),
    added('Phone, core script', 'attune-core', 'alpine', 'phone', 1),
    added('Phone, full script', 'attune', 'alpine', 'phone', 1.4),
    added('First 2,000 widgets, core script', 'attune-core', 'sprae', 'first-widgets', 0.8),
    added('First list of 1,000, core script', 'attune-core', 'sprae', 'first-list', 1),
    target('Keyed table', table('attune'), 1.15),
    target('Keyed table, against Solid', table('attune') / table('solid'), 1.1),
    target('Keyed table, script alone', results.tableMean('attune', 'script'), 1.7),
    target('Keyed table with html, against lit-html', table('attune-html') / table('lit-html'), 1),
    target('Heap for a row', results.median('attune', 'heap', 'bytes') / 1000, 1.2, ' kB'),
    target('2,000 widgets', results.ratio('attune', 'widgets', 'script'), 2.5),
    target(
      'Inert elements, against Alpine',
      script('attune', 'inert') / script('alpine', 'inert'),
      0.2,
    ),
    target(
      'Ten times the rows, against hand-written code',
      growth('attune', 'create', 'create-10k') / growth(BASELINE, 'create', 'create-10k'),
      1,
    ),
    target('h, against 2da295d', sinceRelease('h'), 1.05),
    target('tags, against 2da295d', sinceRelease('tags'), 1.05),
    target('Parsing, against 2da295d', sinceRelease('parse'), 1.1),
    target('Ten times the widgets', growth('attune', 'widgets', 'widgets-20k'), 12),
    target('Ten times the made-up names', growth('attune', 'names', 'names-10k'), 12),
    target('Ten times the includes', growth('attune', 'includes', 'includes-1k'), 12),
    target(
      'A change beside 5,000 components, against 10',
      growth('attune', 'beside-10', 'beside-5k'),
      1.5,
    ),
    target(
      'One change in 100,000 rows, against 100',
      growth('attune', 'one-in-100', 'one-in-100k'),
      1.5,
    ),
    target('Building 1,000 pages, against f322707', built('pages', 'pagesBefore'), 0.25),
    target('The memory for that', built('pages', 'pagesBefore', 'megabytes'), 1),
    target('Building one page, against f322707', built('page', 'pageBefore'), 0.5),
    target('Building ten times the rows', built('manyRows', 'rows'), 12),
    target('Building 1,000 items, against Eleventy', built('items', 'eleventy'), 10),
    target('Building ten times the items', built('manyItems', 'items'), 12),
    target('The memory for ten times the items', built('manyItems', 'items', 'megabytes'), 1.25),
    target('attune dev, first page of 1,000', dev.at(-1)?.firstPageMs / 1000, 3, ' s'),
    target('attune dev, a save among 1,000', dev.at(-1)?.saveMs / 1000, 1, ' s'),
  ];
}
