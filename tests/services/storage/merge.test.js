// @vitest-environment node
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { merge } from '../../../src/services/storage/merge.js';
import { pack, unpack } from '../../../src/services/storage/packing.js';
import { allowPatching, patch } from '../../../src/services/storage/patch.js';

const mapOf = (fields) => new Map(Object.entries(fields));
const [tea, milk, jam] = ['tea', 'milk', 'jam'].map((name, id) => ({ id, name }));
const anyData = fc.anything({
  key: fc.constantFrom('$', 'id', 'value', '__proto__', 'a', '1'),
  values: [fc.constantFrom(0, 1, 'a', '', null, undefined, true, Number.NaN)],
  maxDepth: 3,
  withDate: true,
  withMap: true,
  withSet: true,
});

describe('merge', () => {
  // biome-ignore format: one case on each line
  test.each([
    ['two pushes', ['a'], ['a', 'm'], ['a', 't'], ['a', 't', 'm']],
    ['two pushes of one word', [], ['a'], ['a'], ['a', 'a']],
    ['two pushes of one record', [], [tea], [tea, milk], [tea, milk]],
    ['two records that got one id', [], [tea], [{ ...milk, id: 0 }], [{ ...milk, id: 0 }, tea]],
    ['an unshift and a push', ['a'], ['m', 'a'], ['a', 't'], ['m', 'a', 't']],
    ['a removal and a push', [tea, milk], [milk], [tea, milk, jam], [milk, jam]],
    ['a move and an edit', [tea, milk], [milk, tea], [{ ...tea, n: 2 }, milk], [milk, { ...tea, n: 2 }]],
    ['an edit and a move', [tea, milk], [{ ...tea, n: 2 }, milk], [milk, tea], [milk, { ...tea, n: 2 }]],
    ['an edit of a deleted row', [tea], [{ ...tea, n: 2 }], [], [{ ...tea, n: 2 }]],
    ['two edits of a row with no id', [{ a: 0, b: 0 }], [{ a: 1, b: 0 }], ['t', { a: 0, b: 2 }], ['t', { a: 1, b: 2 }]],
    ['two cells of a grid', [0, 0, 0], [0, 1, 0], [0, 0, 2], [0, 1, 2]],
    ['two fields', { a: 0, b: 0 }, { a: 1, b: 0 }, { a: 0, b: 2 }, { a: 1, b: 2 }],
    ['one field', { a: 0 }, { a: 1 }, { a: 2 }, { a: 1 }],
    ['two deleted fields', { a: 0, b: 0 }, { b: 0 }, { a: 0 }, {}],
    ['fields set to null', { a: 0, b: 0 }, { a: null, b: 0 }, { a: 0, b: null }, { a: null, b: null }],
    ['a list that both began', {}, { day: ['m'] }, { day: ['t'] }, { day: ['t', 'm'] }],
    ['two objects in place of null', null, { a: 1 }, { b: 2 }, { a: 1 }],
    ['two other records', tea, milk, { ...jam, n: 2 }, milk],
    ['a default with no id yet', { id: null, a: [] }, { id: null, a: [1] }, { id: 7, a: [2] }, { id: 7, a: [2, 1] }],
    ['a default with a random id', { id: 3, a: [] }, { id: 3, a: [1] }, { id: 7, a: [2] }, { id: 7, a: [2, 1] }],
    ['Sets', new Set('ab'), new Set('bm'), new Set('abmt'), new Set('bmt')],
    ['Maps', mapOf({ a: [], b: 0 }), mapOf({ a: [1] }), mapOf({ a: [2], b: 0, c: 0 }), mapOf({ a: [2, 1], c: 0 })],
    ['a field named $', { $: 0 }, { $: 1 }, { $: 0, b: 2 }, { $: 1, b: 2 }],
    ['Dates', new Date(0), new Date(1), new Date(2), new Date(1)],
  ])('%s', (_name, base, mine, theirs, expected) => {
    expect(unpack(merge(pack(base), pack(mine), pack(theirs)))).toEqual(expected);
  });

  test('whatever the three values are, the result can be stored and read', () => {
    const isReadable = (values) => {
      const merged = merge(...values.map((value) => pack([value])));
      expect(() => unpack(JSON.parse(JSON.stringify(merged)))).not.toThrow();
    };
    fc.assert(fc.property(fc.tuple(anyData, anyData, anyData), isReadable), { seed: 1 });
  });
});

describe('patch', () => {
  test('makes any value equal to any other', () => {
    const becomes = (live, next) => {
      expect(JSON.stringify(pack(patch(allowPatching(live), pack(next))))).toBe(
        JSON.stringify(pack(next)),
      );
    };
    fc.assert(fc.property(anyData, anyData, becomes), { seed: 1, numRuns: 300 });
  });

  // biome-ignore format: one case on each line
  test.each([
    ['an id', [{ id: 1, a: 1 }, { id: 2 }], [{ id: 3 }, { id: 2 }, { id: 1, a: 2 }], 2],
    ['equal content', [{ a: 1 }, { a: 2 }], [{ a: 2 }, { a: 1 }], 1],
    ['a field in common', [{ a: 1, b: 1 }], [{ a: 5, b: 5 }, { a: 1, b: 2 }], 1],
    ['its place', [{ a: 1 }, { a: 2 }], [{ a: 9 }, { a: 2 }], 0],
  ])('knows a row by %s', (_name, rows, next, index) => {
    const [first] = rows;
    expect(patch(rows, next)[index]).toBe(first);
    expect(first).toEqual(next[index]);
  });

  test('keeps the objects inside fields, Maps and Sets', () => {
    const [field, entry, member] = [{ n: 0 }, { n: 0 }, { id: 1, n: 0 }];
    const live = allowPatching({ field, map: mapOf({ entry }), set: new Set([member]) });
    const next = {
      set: new Set([{ id: 1, n: 3 }]),
      field: { n: 1 },
      map: mapOf({ entry: { n: 2 } }),
    };
    expect(patch(live, pack(next))).toBe(live);
    expect([field.n, entry.n, member.n, Object.keys(live)]).toEqual([1, 2, 3, Object.keys(next)]);
  });

  test("turns no record into another, and leaves the page's constants alone", () => {
    const [picked, theme] = [{ ...tea }, { font: 'serif', ink: 'black' }];
    const live = Object.assign(allowPatching({ picked }), { theme });
    const next = { picked: milk, theme: { font: 'serif', ink: 'white' } };
    expect(patch(live, next)).toEqual(next);
    expect([picked, theme.ink]).toEqual([tea, 'black']);
  });

  test('parts an object that was in two places', () => {
    const row = { a: 1 };
    const next = { rows: [{ a: 1 }], picked: { a: 2 } };
    expect(patch(allowPatching({ rows: [row], picked: row }), next)).toEqual(next);
  });
});
