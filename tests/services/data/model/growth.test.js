// @vitest-environment node
import { expect, test } from 'vitest';
import { Effect, Model, Q } from '../../../../src/entries/index.js';

/** The ways to walk a collection. A call counts as many steps as the collection has items. */
const WALKS = [
  [Array.prototype, [Symbol.iterator, 'concat', 'filter', 'find', 'findIndex', 'includes']],
  [Array.prototype, ['indexOf', 'map', 'slice', 'some', 'sort', 'splice']],
  [Set.prototype, [Symbol.iterator, 'values', 'forEach']],
  [Map.prototype, [Symbol.iterator, 'values', 'keys', 'entries', 'forEach']],
].flatMap(([owner, names]) => names.map((name) => ({ owner, name, walk: owner[name] })));

async function stepsOf(work) {
  let steps = 0;
  for (const { owner, name, walk } of WALKS) {
    owner[name] = function (...args) {
      steps += this.length ?? this.size;
      return Reflect.apply(walk, this, args);
    };
  }
  try {
    await work();
  } finally {
    for (const { owner, name, walk } of WALKS) owner[name] = walk;
  }
  return steps;
}

/** Records come, change and go, while a list of them is watched. */
async function push(count, source) {
  const Rows = new Model({ name: 'row', fields: { id: Number, name: '' }, source });
  const lengths = new Set();
  const effect = new Effect(() => void lengths.add(Rows.list().value.length));
  await Q.idle();
  const steps = await stepsOf(async () => {
    for (const patch of [{ name: 'Tea' }, { name: 'Sencha' }, null]) {
      for (let id = 1; id <= count; id++) Rows.sync(id, patch);
      await Q.idle();
    }
  });
  effect.remove$();
  expect([...lengths]).toEqual([0, count]);
  return steps;
}

test.each([
  ['with a source', { list: async () => [] }],
  ['in memory', undefined],
])('ten times the pushes take about ten times the work, %s', async (_name, source) => {
  const few = await push(100, source);
  const many = await push(1000, source);
  expect(many / few).toBeGreaterThan(5);
  expect(many / few).toBeLessThan(12);
});

test('a push wakes only the readers of the fields that it changes', async () => {
  const Rows = new Model({ name: 'row', fields: { id: Number, name: '', tags: [String] } });
  const row = await Rows.set({ tags: ['green'] });
  let runs = 0;
  const effect = new Effect(() => void (runs += row.tags.length));
  await Q.idle();
  Rows.sync(1, { name: 'Tea', tags: ['green'] });
  await Q.idle();
  effect.remove$();
  expect(runs).toBe(1);
});
