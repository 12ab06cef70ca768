// Replies, pushes and writes may arrive in any order.
import { describe, expect, test, vi } from 'vitest';
import { Model, provide, Q } from '../../../../src/entries/index.js';
import { click, mount, owned, texts } from '../../../support/page.js';
import { nextTask, serverOf } from '../../../support/server-of.js';

const modelOf = (source, fields) =>
  new Model({ name: 'item', fields: { id: Number, name: '', ...fields }, source });
const names = (list) => list.value.map(({ name }) => name);

describe('the newest fact wins', () => {
  test('over a record embedded in a slow reply', async () => {
    const Items = modelOf(serverOf([{ id: 1, name: 'Old' }]));
    const posts = serverOf([{ id: 7, about: { id: 1, name: 'Old' } }]);
    const Posts = modelOf(posts, { about: Items });
    posts.hold();
    const post = Posts.resolve(7);
    await Items.set(1, { name: 'New' });
    posts.release();
    expect((await post).about.name).toBe('New');
    // The old copy goes back with the post, and the server repeats it.
    expect((await Posts.set(7, { name: 'Hello' })).about.name).toBe('New');
  });

  test('inside a nested object', async () => {
    const server = serverOf([{ id: 1, address: { city: 'Oslo', street: 'Storgata 1' } }]);
    const Items = modelOf(server, { address: { city: '', street: '' } });
    const item = Items.resolve(1);
    Items.sync(1, { address: { city: 'Bergen' } });
    expect((await item).address).toEqual({ city: 'Bergen', street: 'Storgata 1' });
  });

  test.each([
    ['another field', { stock: 9 }],
    ['the same field', { name: 'Pushed' }],
    ['the old value', { name: 'Old' }],
  ])("over a write's slow reply, when a push brings %s", async (_name, pushed) => {
    const server = serverOf([{ id: 1, name: 'Old', stock: 1 }]);
    const Items = modelOf(server, { stock: 0 });
    const item = await Items.resolve(1);
    server.hold();
    const saved = Items.set(1, { name: 'Written' });
    await nextTask();
    Object.assign(server.rows[0], pushed);
    Items.sync(1, pushed);
    server.release();
    await saved;
    expect(item).toEqual({ id: 1, name: 'Written', stock: 1, ...pushed });
  });

  test('over the late echo of an earlier write', async () => {
    const server = serverOf([{ id: 1, name: 'Old', stock: 1 }]);
    const Items = modelOf(server, { stock: 0 });
    await Items.set(1, { name: 'First' });
    await Items.set(1, { name: 'Second' });
    Items.sync(1, { name: 'First' });
    await Items.set(1, { stock: 2 });
    expect(server.rows).toEqual([{ id: 1, name: 'Second', stock: 2 }]);
  });

  test("a write's slow reply brings back no deleted record", async () => {
    const server = serverOf([{ id: 1, name: 'Old' }]);
    const Items = modelOf(server);
    const list = Items.list();
    await Items.resolve(1);
    await Items.set(1, {});
    server.hold();
    Items.set(1, { name: 'New' });
    await nextTask();
    Items.sync(1, null);
    server.release();
    await Q.idle();
    expect([names(list), Items.get(1).value]).toEqual([[], undefined]);
  });

  test('a record that is pushed while the list loads is in the list', async () => {
    const server = serverOf([{ id: 1, name: 'Tea' }]);
    const Items = modelOf(server);
    const list = Items.list();
    Items.sync(2, { name: 'Milk' });
    await Q.idle();
    expect([names(list), server.asked]).toEqual([['Tea', 'Milk'], ['list']]);
  });
});

describe('every submit is saved', () => {
  test('also one that goes back to the first value, and not what is typed after it', async () => {
    const server = serverOf([{ id: 1, name: 'Tea' }]);
    const set = vi.spyOn(server, 'set');
    const draft = modelOf(server).draft(1);
    await Q.idle();
    for (const name of ['First', 'Second', 'Second', 'Tea']) {
      draft.values.name = name;
      draft.submit();
    }
    draft.values.name = 'Typed';
    await Q.idle();
    expect(set.mock.calls.map(([, { name }]) => name)).toEqual(['First', 'Second', 'Tea']);
    expect([draft.values.name, draft.pending]).toEqual(['Typed', false]);
  });

  test('with the changes of one that failed before it', async () => {
    const server = serverOf([{ id: 1, name: 'Tea', stock: 1 }]);
    vi.spyOn(server, 'set').mockRejectedValueOnce(new Error('Down'));
    const draft = modelOf(server, { stock: 0 }).draft(1);
    await Q.idle();
    draft.values.name = 'Sencha';
    const first = draft.submit();
    draft.values.stock = 2;
    await Promise.all([expect(first).rejects.toThrow('Down'), draft.submit()]);
    expect(server.rows).toEqual([{ id: 1, name: 'Sencha', stock: 2 }]);
  });

  test('as a record of its own, in a draft for new ones', async () => {
    const server = serverOf([]);
    const draft = modelOf(server, { stock: 0 }).draft();
    Object.assign(draft.values, { name: 'Tea', stock: 2 });
    draft.submit();
    draft.values.name = 'Milk';
    await draft.submit();
    expect(server.rows).toEqual([
      { id: 1, name: 'Tea', stock: 2 },
      { id: 2, name: 'Milk', stock: 2 },
    ]);
    expect(draft.values).toMatchObject({ name: '', stock: 0 });
  });
});

describe('one id is one live object', () => {
  const PAGE = `<div at-state="{ picked: null, open: true }">
    <ul at-for="item in open ? Items.list() : []"><li at-text="item.name" at-on="click: picked = item"></li></ul>
    <p at-text="picked?.name"></p></div>`;

  async function pickFirst() {
    const server = serverOf([1, 2].map((id) => ({ id, name: `Tea ${id}` })));
    const Items = modelOf(server);
    owned(() => provide({ Items }));
    const state = await mount(PAGE);
    await click('li');
    server.rows[0].name = 'Sencha';
    return { server, Items, state };
  }

  test('after clear(), at the cost of one list', async () => {
    const { server, Items, state } = await pickFirst();
    Items.clear();
    await Q.idle();
    expect(texts('li, p')).toEqual(['Sencha', 'Tea 2', 'Sencha']);
    expect(server.asked).toEqual(['list', 'list']);
    expect(Items.get(1).value).toBe(state.picked);
  });

  test('when no list shows it any more', async () => {
    const { server, Items, state } = await pickFirst();
    state.open = false;
    await Q.idle();
    Items.clear();
    await Q.idle();
    expect([texts('p'), server.asked]).toEqual([['Sencha'], ['list', 'get']]);
  });

  test('when it is only shown again later', async () => {
    const server = serverOf([{ id: 1, name: 'Tea' }]);
    const Items = modelOf(server);
    const item = await Items.resolve(1);
    server.rows[0].name = 'Sencha';
    Items.clear();
    expect(item.name).toBe('Tea');
    await Q.idle();
    owned(() => provide({ item }));
    await mount('<p at-text="item.name"></p>');
    expect(texts('p')).toEqual(['Sencha']);
  });
});

test('in memory, a record can be read and changed in the tick that makes it', async () => {
  const Items = modelOf(undefined, { stock: 0 });
  Items.set({ name: 'Tea' });
  const [item, draft] = [Items.get(1), Items.draft(1)];
  await Items.set(1, { stock: 2 });
  await Q.idle();
  expect([item.value, draft.values.name]).toEqual([{ id: 1, name: 'Tea', stock: 2 }, 'Tea']);
});

test.each([
  ['Sets', new Set(['green']), new Set(['black'])],
  ['Maps', new Map([['a', 1]]), new Map([['a', 2]])],
  ['patterns', /green/, /black/],
  ['big integers', 1n, 2n],
  ['search parameters', new URLSearchParams('a=1'), new URLSearchParams('a=2')],
])('lists with different %s as parameters are different lists', (_name, one, other) => {
  const list = vi.fn(() => []);
  const Items = modelOf({ list });
  for (const by of [one, other, one]) Items.list({ by });
  expect(list.mock.calls).toEqual([[{ by: one }], [{ by: other }]]);
});
