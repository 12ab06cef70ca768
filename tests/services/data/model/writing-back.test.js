// What nobody changed goes back exactly as the source gave it.
import { describe, expect, test, vi } from 'vitest';
import { Model, Q } from '../../../../src/entries/index.js';
import { serverOf } from '../../../support/server-of.js';

function setUp(fields, row) {
  const server = serverOf([{ id: 1, name: 'Old', ...row }]);
  const all = { id: Number, name: '', ...fields };
  return { server, Items: new Model({ name: 'item', fields: all, source: server }) };
}

async function edit(Items, change) {
  const draft = Items.draft(1);
  await Q.idle();
  change(draft.values);
  await draft.submit();
  return draft;
}

const Users = new Model({ name: 'user', fields: { id: Number, name: '' } });

describe.each([
  ['"0" and "false"', { admin: false, paid: false }, { admin: '0', paid: 'false' }],
  ['a date that cannot be read', { due: Date }, { due: '31.12.2025' }],
  ['a date with no time', { due: Date }, { due: '2025-12-31' }],
  ['numbers as text', { price: 0, code: 0 }, { id: '1', price: '9.50', code: 'n/a' }],
  ['an array in a field for any data', { extra: {} }, { extra: ['a', 'b'] }],
  ['an empty array for an object', { address: { city: '' } }, { address: [] }],
  ['null', { notes: '', tags: [String] }, { notes: null, tags: null }],
  ['the lack of a field', { notes: 'A default', address: { city: '' } }, {}],
  ['an embedded record', { owner: Users }, { owner: { id: 2, name: 'Kim' } }],
  ['a value under a computed name', { label: () => 'ours' }, { label: 'theirs' }],
  ['a field called __proto__', {}, JSON.parse('{ "__proto__": { "a": 1 } }')],
])('%s', (_name, fields, row) => {
  const expected = JSON.stringify({ id: 1, name: 'New', ...row });

  test('outlasts set()', async () => {
    const { Items, server } = setUp(fields, row);
    await Items.set(1, { name: 'New' });
    expect(JSON.stringify(server.rows[0])).toBe(expected);
  });

  test('outlasts set() with a copy of the record', async () => {
    const { Items, server } = setUp(fields, row);
    await Items.set(1, { ...(await Items.resolve(1)), name: 'New' });
    expect(JSON.stringify(server.rows[0])).toBe(expected);
  });

  test('outlasts a draft', async () => {
    const { Items, server } = setUp(fields, row);
    await edit(Items, (values) => (values.name = 'New'));
    expect(JSON.stringify(server.rows[0])).toBe(expected);
  });
});

test('"0" and "false" are shown as false, and an array as itself', async () => {
  const fields = { a: true, b: true, c: false, extra: {} };
  const { Items } = setUp(fields, { a: '0', b: 'false', c: '1', extra: ['x'] });
  expect(await Items.resolve(1)).toMatchObject({ a: false, b: false, c: true, extra: ['x'] });
});

test('a change inside an object leaves its other fields alone', async () => {
  const fields = { place: { city: '', zip: 0, since: Date } };
  const { Items, server } = setUp(fields, { place: { city: 'Oslo', zip: '0150', since: 'ever' } });
  await edit(Items, (values) => (values.place.city = 'Bergen'));
  expect(server.rows[0].place).toEqual({ city: 'Bergen', zip: '0150', since: 'ever' });
});

describe('in an array', () => {
  const fields = { lines: [{ sku: '', count: 1, due: Date, note: '' }] };
  const a = { sku: 'a', count: '01', due: 'soon', batch: 7 };
  const b = { id: 5, sku: 'b', count: '02', due: 'later', batch: 8 };
  const c = { sku: 'c', count: '03', due: 'never', batch: 9 };

  test('a draft that removes, moves, edits and adds items alters nothing else', async () => {
    const { Items, server } = setUp(fields, { lines: [a, b, c] });
    await edit(Items, ({ lines }) => {
      lines.shift();
      lines.reverse();
      lines[0].count = '4';
      lines.push({ sku: 'd' });
    });
    const d = { sku: 'd', count: 1, due: null, note: '' };
    expect(server.rows[0].lines).toEqual([{ ...c, count: 4 }, b, d]);
  });

  test("the record's own items go back with their hidden fields", async () => {
    const { Items, server } = setUp(fields, { lines: [a, b, c] });
    const { lines } = await Items.resolve(1);
    await Items.set(1, { lines: [lines[2], { ...lines[1], count: 5 }] });
    expect(server.rows[0].lines).toEqual([c, { ...b, count: 5 }]);
  });

  test('a new item gets no hidden field of the one that it replaces', async () => {
    const { Items, server } = setUp(fields, { lines: [a] });
    await Items.set(1, { lines: [{ sku: 'z', count: 1 }] });
    expect(server.rows[0].lines[0]).not.toHaveProperty('batch');
  });
});

test('a number or a date that somebody types must be readable', async () => {
  const { Items, server } = setUp({ due: Date }, { due: '31.12.2025' });
  const draft = await edit(Items, (values) => (values.due = 'soon'));
  expect([draft.errors, server.asked]).toEqual([{ due: 'This is not valid.' }, ['get']]);
});

test('a draft can remove a name from free-form data', async () => {
  const { Items, server } = setUp({ extra: {} }, { extra: { a: 1, b: 2 } });
  await edit(Items, (values) => delete values.extra.a);
  expect([server.rows[0].extra, Items.get(1).value.extra]).toEqual([{ b: 2 }, { b: 2 }]);
});

test('a field that the source has dropped does not come back', async () => {
  const { Items, server } = setUp({}, { coupon: 'FREE' });
  await Items.resolve(1);
  server.rows[0] = { id: 1, name: 'Reloaded' };
  Items.clear(1, { keepValue: true });
  await Items.set(1, { name: 'New' });
  expect(server.rows).toEqual([{ id: 1, name: 'New' }]);
});

test('a field that the source drops on saving is not sent again', async () => {
  const { Items, server } = setUp({ password: '' }, {});
  const save = server.set;
  server.set = vi.fn((id, { password, ...values }) => save(id, values));
  await Items.set(1, { password: 'secret' });
  await Items.set(1, { name: 'New' });
  expect(server.set.mock.calls[1][1]).toEqual({ id: 1, name: 'New' });
});

test('a reply that is no record does not become part of one', async () => {
  const { Items, server } = setUp({}, {});
  server.set = vi.fn(() => ({ ok: true }));
  await Items.set(1, { name: 'a' });
  await Items.set(1, { name: 'b' });
  expect(server.set.mock.calls[1][1]).toEqual({ id: 1, name: 'b' });
});

test("neither the source's objects nor the page's reach into the cache", async () => {
  const row = { id: 1, extra: { list: [1] } };
  const set = vi.fn();
  const fields = { id: Number, name: '', extra: null };
  const Items = new Model({ name: 'item', fields, source: { get: () => row, set } });
  Items.get(1).value.extra.list.push('page');
  row.extra.list.push('source');
  await Items.set(1, { name: 'New' });
  expect(set.mock.calls[0][1].extra).toEqual({ list: [1] });
});

test("a relation's id is sent in the type of that model's id, and an empty one as null", async () => {
  const { Items, server } = setUp({ owner: Users, members: [Users] }, { owner: null, members: [] });
  await edit(Items, (values) => Object.assign(values, { owner: '2', members: ['2', { id: 3 }] }));
  expect(server.rows[0]).toMatchObject({ owner: 2, members: [2, 3] });
  await Items.set(1, { owner: '' });
  expect(server.rows[0].owner).toBe(null);
});
