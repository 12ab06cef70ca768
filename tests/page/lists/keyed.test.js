import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reconcile } from '../../../src/page/lists/keyed.js';

/** A list between two comments, whose rows have one node, or two for an odd key. */
function createList(onDrop) {
  const parent = document.createElement('div');
  const area = { first: new Comment(), last: new Comment() };
  parent.append(area.first, area.last);
  const list = { parent, rows: [], dropped: [] };
  list.show = (keys) => {
    list.rows = reconcile(area, list.rows, keys, {
      create(at) {
        const key = keys[at];
        const nodes = new DocumentFragment();
        nodes.append(...Array(1 + (key % 2)).fill(`${key} `));
        return { key, first: nodes.firstChild, last: nodes.lastChild };
      },
      drop(row) {
        list.dropped.push(row);
        onDrop?.(row);
      },
    });
  };
  return list;
}

const textFor = (keys) => keys.map((key) => `${key} `.repeat(1 + (key % 2))).join('');

/** The length of a longest rising run, worked out the slow way. */
function longestRise(numbers) {
  const lengths = [];
  for (const number of numbers)
    lengths.push(1 + Math.max(0, ...lengths.filter((_length, at) => numbers[at] < number)));
  return Math.max(0, ...lengths);
}

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 6, numRuns: 300 });
const KEY = fc.nat(9);

test('any keys follow any others, and as many rows as can be are kept', () => {
  check(fc.array(KEY), fc.array(KEY), fc.boolean(), (before, after, isDisturbed) => {
    const list = createList();
    list.show(before);
    const old = list.rows;
    const single = old.findLast(({ first, last }) => first === last);
    if (isDisturbed && single) list.parent.firstChild.after(single.first);
    list.show(after);

    expect(list.parent.textContent).toBe(textFor(after));
    expect(list.rows.map(({ key }) => key)).toEqual(after);
    expect(list.dropped).toEqual(old.filter((row) => !list.rows.includes(row)));
    const made = list.rows.filter((row) => !old.includes(row));
    expect(made.filter(({ key }) => list.dropped.some((row) => row.key === key))).toEqual([]);
  });
});

test('as few rows as can be are moved', () => {
  check(fc.uniqueArray(KEY), fc.uniqueArray(KEY), (before, after) => {
    const list = createList();
    list.show(before);
    const observer = new MutationObserver(() => {});
    observer.observe(list.parent, { childList: true });
    list.show(after);

    const removed = observer.takeRecords().flatMap(({ removedNodes }) => [...removedNodes]);
    const places = after.map((key) => before.indexOf(key)).filter((place) => place >= 0);
    const moved = list.rows.filter(({ first }) => removed.includes(first));
    expect(moved).toHaveLength(places.length - longestRise(places));
  });
});

test('rows with the same key keep their order, also with a foreign node among them', () => {
  const list = createList();
  list.show([0, 2, 2, 2]);
  const alike = list.rows.slice(1);
  alike[0].first.after(new Comment());
  list.show([2, 2, 2]);
  expect(list.rows.map((row) => alike.indexOf(row))).toEqual([0, 1, 2]);
});

test("a dropped row's cleanup may take the next row's node away", () => {
  const list = createList((row) => row.key === 4 && row.last.nextSibling.remove());
  list.show([0, 2, 4, 6]);
  list.show([8, 2, 6]);
  expect(list.parent.textContent).toBe('8 2 6 ');
});
