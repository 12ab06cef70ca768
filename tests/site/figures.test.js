// @vitest-environment node
// The README repeats the headline figures of docs/performance.md.
import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { expect, test } from 'vitest';

/** The blocks below the heading that starts so. */
function sectionOf(file, heading) {
  const blocks = marked.lexer(readFileSync(file, 'utf8'));
  const start = blocks.findIndex(({ type, text }) => type === 'heading' && text === heading);
  const end = blocks.findIndex(({ type }, index) => type === 'heading' && index > start);
  return blocks.slice(start + 1, end);
}

/** The cells of a section's table, each as `[row, column, text]`. */
function cellsOf(blocks) {
  const { header, rows } = blocks.find(({ type }) => type === 'table');
  return rows.flatMap(([row, ...cells]) =>
    cells.map(({ text }, index) => [row.text, header[index + 1].text, text]),
  );
}

/** A figure of the performance page, without its spread. */
function measured(heading, row, column) {
  const cells = cellsOf(sectionOf('docs/performance.md', heading));
  return cells.find((cell) => cell[0] === row && cell[1] === column)[2].replace(/ \(.*/, '');
}

const FIGURES = sectionOf('README.md', 'Figures');

test("the README's table has the figures of the shop", () => {
  const cells = cellsOf(FIGURES);
  const heading = "A shop's first visit on a phone";
  expect(cells).not.toEqual([]);
  expect(cells).toEqual(
    cells.map(([row, column]) => [row, column, measured(heading, row, column)]),
  );
});

test("the README's other figures are the page's too", () => {
  const size = (script) =>
    `${Number.parseFloat(measured('Size', script, 'Gzipped')).toFixed(0)} kB`;
  const table = (library) => measured('A keyed table, once warm', library, 'Through layout');

  const { raw } = FIGURES.find(({ type }) => type === 'list');
  expect(raw.match(/[\d.]+( kB| ms|×)/g)).toEqual([
    ...['attune.core.min.js', 'attune.min.js', 'Alpine', 'A menu'].map(size),
    ...['Attune', 'Solid', 'Alpine'].map(table),
  ]);
});
