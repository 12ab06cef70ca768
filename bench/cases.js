// What is measured. Both the runner and the page read this list.
import {
  buildElements,
  changeBesideComponents,
  changeOneRow,
  heapPerRow,
  includeParts,
  onTable,
  parseExpressions,
  showNames,
  swapInInert,
  swapInWidgets,
} from './page/samples.js';

const EVERY_TENTH = Array.from({ length: 100 }, (_, index) => index * 10);

const operation = (title, samples, rows, act) => ({
  title,
  samples,
  group: 'table',
  sample: onTable(rows, act),
});
const other = (title, samples, group, sample) => ({ title, samples, group, sample });
const visit = (title, samples, group, page, isPhone) => ({
  title,
  samples,
  group,
  visit: { page, isPhone },
});

/** Each case has a `title`, a default number of `samples`, a `group` and a way to take a `sample` or pay a `visit`. */
export const CASES = {
  shop: visit('Phone: the shop', 15, 'site', 'shop', true),
  phone: visit('Phone: 1,200 elements of prose, 20 widgets', 41, 'visit', 'prose', true),
  desktop: visit('Desktop: the same', 21, 'visit', 'prose', false),
  'first-widgets': visit('Desktop: 2,000 widgets', 21, 'visit', 'widgets', false),
  'first-list': visit('Desktop: a list of 1,000 from JSON', 21, 'visit', 'list', false),
  create: operation('Create 1,000', 11, 0, (table) => table.replace(1000)),
  replace: operation('Replace 1,000', 9, 1000, (table) => table.replace(1000)),
  update: operation('Update every tenth', 15, 1000, (table) => table.update(EVERY_TENTH)),
  select: operation('Select', 15, 1000, (table) => table.select()),
  swap: operation('Swap', 15, 1000, (table) => table.swap(1, 998)),
  remove: operation('Remove', 15, 1000, (table) => table.remove(4)),
  append: operation('Append 1,000', 9, 1000, (table) => table.append(1000)),
  clear: operation('Clear 1,000', 9, 1000, (table) => table.clear()),
  'create-10k': operation('Create 10,000', 5, 0, (table) => table.replace(10_000)),
  heap: other('Script heap for a row', 1, 'heap', heapPerRow),
  widgets: other('2,000 widgets', 25, 'swapped', swapInWidgets(2000)),
  inert: other('20,000 inert elements', 7, 'swapped', swapInInert(20_000)),
  'widgets-20k': other('20,000 widgets', 7, 'scaling', swapInWidgets(20_000)),
  names: other('1,000 made-up names', 11, 'scaling', showNames(1000)),
  'names-10k': other('10,000 made-up names', 5, 'scaling', showNames(10_000)),
  includes: other('100 includes', 11, 'scaling', includeParts(100)),
  'includes-1k': other('1,000 includes', 11, 'scaling', includeParts(1000)),
  'beside-10': other('300 changes beside 10 components', 11, 'scaling', changeBesideComponents(10)),
  'beside-5k': other(
    '300 changes beside 5,000 components',
    11,
    'scaling',
    changeBesideComponents(5000),
  ),
  h: other('2,000 rows with h', 41, 'code', buildElements(2000, 'h')),
  tags: other('2,000 rows with tags', 41, 'code', buildElements(2000, 'tags')),
  parse: other('Parsing 20,000 expressions', 41, 'code', parseExpressions(20_000)),
  'one-in-100': other('1,000 single changes in 100 rows', 5, 'one-row', changeOneRow(100)),
  'one-in-100k': other('1,000 single changes in 100,000 rows', 5, 'one-row', changeOneRow(100_000)),
};

/** The names of a group's cases. */
export const casesIn = (group) => Object.keys(CASES).filter((name) => CASES[name].group === group);
