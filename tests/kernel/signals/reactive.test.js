import { expect, test } from 'vitest';
import { Effect, Q, raw, reactive } from '../../../src/entries/index.js';

/** What `read` gives at first and after each write. */
function follow(read, ...writes) {
  const seen = [];
  const effect = new Effect(() => seen.push(read()));
  for (const write of writes) {
    write();
    Q.flush();
  }
  effect.remove$();
  return seen;
}

test('follows fields, keys and deletion, deeply', () => {
  const state = reactive({ user: {} });
  const seen = follow(
    () => JSON.stringify(state.user),
    () => (state.user.name = 'a'),
    () => (state.user.name = 'a'),
    () => delete state.user.name,
    () => (state.user = { tags: [] }),
    () => state.user.tags.push(1),
    () => (state.user.tags.length = 0),
  );
  expect(seen).toEqual(['{}', '{"name":"a"}', '{}', '{"tags":[]}', '{"tags":[1]}', '{"tags":[]}']);
});

test('getters and setters work on the reactive object', () => {
  const state = reactive({
    cents: 100,
    get euros() {
      return this.cents / 100;
    },
    set euros(value) {
      this.cents = value * 100;
    },
  });
  expect(
    follow(
      () => state.euros,
      () => (state.euros = 2),
    ),
  ).toEqual([1, 2]);
});

test('an effect may push without subscribing', () => {
  const log = reactive([]);
  expect(
    follow(
      () => log.push('ran'),
      () => log.push('other'),
    ),
  ).toEqual([1]);
});

test('finds an item whether it is asked for plain or reactive', () => {
  const item = {};
  const state = reactive({ list: [item], set: new Set([item]) });
  state.list = state.list.filter(Boolean);
  for (const asked of [item, reactive(item)]) {
    expect([state.list.indexOf(asked), state.list.includes(asked), state.set.has(asked)]).toEqual([
      0,
      true,
      true,
    ]);
  }
});

test('finds the first and the last of an item that is stored both plain and reactive', () => {
  const item = {};
  const list = reactive([1, reactive(item), item, reactive(item), 1]);
  expect([list.indexOf(item), list.lastIndexOf(item), list.indexOf(item, 2)]).toEqual([1, 3, 2]);
  expect([list.indexOf({}), list.lastIndexOf(1)]).toEqual([-1, 4]);
});

test("leaves other libraries' objects as they are", () => {
  class Chart {
    #points = 3;
    count() {
      return this.#points;
    }
  }
  const foreign = {
    chart: new Chart(),
    node: document.body,
    date: new Date(),
    frozen: Object.freeze({ a: {} }),
  };
  const state = reactive({ ...foreign });
  for (const [name, value] of Object.entries(foreign)) expect(state[name]).toBe(value);
  expect(state.chart.count()).toBe(3);
});

test('raw gives data that can be cloned, also after filter and with cycles', () => {
  const state = reactive({ rows: [{ id: 1 }], byId: new Map() });
  state.rows = state.rows.filter(Boolean);
  state.byId.set(1, { rows: [...state.rows] });
  state.self = state;
  const copy = structuredClone(raw(state));
  expect(copy.rows).toEqual([{ id: 1 }]);
  expect(copy.self).toBe(copy);
});
