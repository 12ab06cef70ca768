import { CASES } from '../cases.js';
import { expectSame, rest } from './clock.js';
import { Table } from './table.js';

const TABLE_GROUPS = ['table', 'heap', 'one-row'];

/** Gives the page `sample(caseName)`, which the runner calls. */
export function serveSamples(library) {
  const root = document.querySelector('#table');
  const swapped = document.querySelector('#swapped');
  let table;

  window.sample = async (name) => {
    expectSame(crossOriginIsolated, true, 'Cross-origin isolation, which gives the fine clock,');
    const { group, sample } = CASES[name];
    if (TABLE_GROUPS.includes(group)) table ??= new Table(root, await library.table(root));
    const figures = await sample({ library, table, swapped });
    await rest();
    return figures;
  };
}
