// A summary, a push or an embedded copy is never taken for the whole record.
import { describe, expect, test } from 'vitest';
import { Model, Q } from '../../../../src/entries/index.js';
import { owned } from '../../../support/page.js';
import { nextTask, serverOf } from '../../../support/server-of.js';

const nameOnly = ({ id, name }) => ({ id, name });
const modelOf = (source, fields) =>
  new Model({ name: 'item', fields: { id: Number, name: '', ...fields }, source });

/** A model whose list has loaded. */
async function listed(fields, row, summaryOf = nameOnly) {
  const server = serverOf([{ id: 1, name: 'Tea', ...row }], summaryOf);
  const Items = modelOf(server, fields);
  owned(() => Items.list().subscribe(() => {}));
  await Q.idle();
  return { server, Items };
}

describe('get', () => {
  test('shows the summary at once, and loads the rest', async () => {
    const { Items } = await listed({ notes: '' }, { notes: 'Keep dry' });
    const item = Items.get(1);
    expect([item.value.name, item.ready, item.pending]).toEqual(['Tea', true, true]);
    await Q.idle();
    expect(item.value.notes).toBe('Keep dry');
  });

  test('loads a record of which only a push is known', async () => {
    const Items = modelOf(serverOf([{ id: 1, name: 'Tea', stock: 4 }]), { stock: 0 });
    Items.sync(1, { stock: 4 });
    expect(await Items.resolve(1)).toEqual({ id: 1, name: 'Tea', stock: 4 });
  });

  test('loads a record of which only an embedded copy is known', async () => {
    const Items = modelOf(serverOf([{ id: 1, name: 'Tea', notes: 'Keep dry' }]), { notes: '' });
    const Posts = modelOf(serverOf([{ id: 7, about: { id: 1, name: 'Tea' } }]), { about: Items });
    const { about } = await Posts.resolve(7);
    expect([about.notes, (await Items.resolve(1)).notes]).toEqual(['', 'Keep dry']);
  });

  test('asks once for a record that lacks a field at the source too', async () => {
    const { Items, server } = await listed({ notes: '' }, {});
    await Items.resolve(1);
    await Items.resolve(1);
    expect(server.asked).toEqual(['list', 'get']);
  });

  test('keeps showing a field that only the list gives, and never sends it', async () => {
    const { Items, server } = await listed({ likes: 0 }, {}, (row) => ({ ...row, likes: 3 }));
    const item = await Items.set(1, { name: 'Sencha' });
    expect([item.likes, server.rows]).toEqual([3, [{ id: 1, name: 'Sencha' }]]);
  });

  test('with no source.get, waits for the list that is loading', async () => {
    const server = serverOf([{ id: 1, name: 'Tea' }]);
    const Items = modelOf({ list: server.list });
    server.hold();
    Items.list();
    const item = Items.resolve(1);
    await nextTask();
    server.release();
    expect((await item).name).toBe('Tea');
  });

  test('resolve rejects if the rest cannot be loaded', async () => {
    const Items = modelOf({ get: () => Promise.reject(new Error('Down')) }, { notes: '' });
    Items.sync(1, { name: 'Tea' });
    await expect(Items.resolve(1)).rejects.toThrow('Down');
  });
});

describe.each([
  ['a field', { notes: '' }, { notes: 'Keep dry' }, nameOnly],
  ['a field that the model lacks', {}, { coupon: 'FREE' }, nameOnly],
  [
    'part of an object',
    { address: { city: '', street: '' } },
    { address: { city: 'Oslo', street: 'Storgata 1' } },
    (row) => ({ ...row, address: { city: 'Oslo' } }),
  ],
  [
    'part of each item',
    { lines: [{ sku: '', note: '' }] },
    { lines: [{ sku: 'a', note: 'Gift' }] },
    (row) => ({ ...row, lines: [{ sku: 'a' }] }),
  ],
  [
    'part of any data',
    { extra: null },
    { extra: { a: 1, b: 2 } },
    (row) => ({ ...row, extra: {} }),
  ],
  [
    'the end of a text',
    { notes: '' },
    { notes: 'Keep dry' },
    (row) => ({ ...row, notes: 'Keep…' }),
  ],
])('when a list leaves out %s', (_name, fields, row, summaryOf) => {
  test('a write keeps it', async () => {
    const { Items, server } = await listed(fields, row, summaryOf);
    await Items.set(1, { name: 'Sencha' });
    expect(server.rows).toEqual([{ id: 1, name: 'Sencha', ...row }]);
  });

  test('a write keeps it although the list came after the record', async () => {
    const server = serverOf([{ id: 1, name: 'Tea', ...row }], summaryOf);
    const Items = modelOf(server, fields);
    await Items.resolve(1);
    Items.list();
    await Q.idle();
    await Items.set(1, { name: 'Sencha' });
    expect(server.rows).toEqual([{ id: 1, name: 'Sencha', ...row }]);
  });
});

test('a push of part of some free-form data does not cut the rest', async () => {
  const server = serverOf([{ id: 1, name: 'Tea', extra: { a: 1, b: 2 } }]);
  const Items = modelOf(server, { extra: null });
  await Items.resolve(1);
  server.rows[0].extra.a = 5;
  Items.sync(1, { extra: { a: 5 } });
  await Items.set(1, { name: 'Sencha' });
  expect(server.rows[0].extra).toEqual({ a: 5, b: 2 });
});

test('with no source.get, a write leaves out what the list left out', async () => {
  const { list, set, rows } = serverOf([{ id: 1, name: 'Tea' }]);
  const Items = modelOf({ list, set }, { notes: 'A default' });
  Items.list();
  await Items.set(1, { name: 'Sencha' });
  expect(rows).toEqual([{ id: 1, name: 'Sencha' }]);
});

test('a write keeps what the source added to a new record and did not reply with', async () => {
  const server = serverOf([]);
  const set = async (id, values) => ({ id: (await server.set(id, { ...values, by: 'Kim' })).id });
  const Items = modelOf({ get: server.get, set: (id, v) => (id ? server.set(id, v) : set(id, v)) });
  await Items.set({ name: 'Tea' });
  await Items.set(1, { name: 'Sencha' });
  expect(server.rows).toEqual([{ id: 1, name: 'Sencha', by: 'Kim' }]);
});

test('a write gives up, and sends nothing, if a newer summary overtakes each load', async () => {
  let version = 0;
  const server = serverOf([{ id: 1, name: 'Tea' }]);
  const Items = modelOf({
    ...server,
    list: () => [{ id: 1, name: `Version ${++version}` }],
    get(id) {
      Items.list({ version });
      return server.get(id);
    },
  });
  await expect(Items.set(1, { name: 'Sencha' })).rejects.toThrow('keeps changing while it loads');
  expect(server.asked).not.toContain('set');
});

describe('a draft of a listed record', () => {
  test('starts from the real values', async () => {
    const { Items, server } = await listed({ tags: [String] }, { tags: ['green'] });
    const draft = Items.draft(1);
    await Q.idle();
    draft.values.tags.push('new');
    await draft.submit();
    expect(server.rows[0].tags).toEqual(['green', 'new']);
  });

  test('keeps the real values when it is edited and submitted before they come', async () => {
    const { Items, server } = await listed(
      { tags: [String], notes: Model.field('', /\S/), lines: [{ sku: '', count: 0, note: '' }] },
      { tags: ['green'], notes: 'Keep dry', lines: [{ sku: 'a', count: 1, note: 'Gift' }] },
      (row) => ({ ...nameOnly(row), lines: [{ sku: 'a', count: 1 }] }),
    );
    const draft = Items.draft(1);
    draft.values.tags.push('new');
    draft.values.lines[0].count = 2;
    await draft.submit();
    expect(server.rows[0]).toMatchObject({
      tags: ['green', 'new'],
      notes: 'Keep dry',
      lines: [{ sku: 'a', count: 2, note: 'Gift' }],
    });
  });

  test('sends nothing while the record cannot be loaded, and then recovers', async () => {
    const { Items, server } = await listed({ tags: [String] }, { tags: ['green'] });
    const { get } = server;
    server.get = () => Promise.reject(new Error('Down'));
    const draft = Items.draft(1);
    draft.values.tags.push('new');
    await expect(draft.submit()).rejects.toThrow('Down');
    expect([draft.error.message, server.asked]).toEqual(['Down', ['list']]);
    server.get = get;
    await draft.submit();
    expect([draft.error, server.rows[0].tags]).toEqual([undefined, ['green', 'new']]);
  });
});

describe('a copy of a listed record', () => {
  const fields = {
    notes: '',
    done: false,
    address: { city: '', street: '' },
    lines: [{ sku: '', note: '' }],
  };
  const row = {
    notes: 'Keep dry',
    done: false,
    address: { city: 'Oslo', street: 'Storgata 1' },
    lines: [{ sku: 'a', note: 'first' }],
  };
  const summaryOf = ({ id, name, done, address, lines }) => ({
    ...{ id, name, done },
    address: { city: address.city },
    lines: lines.map(({ sku }) => ({ sku })),
  });
  const stored = { id: 1, name: 'Tea', ...row };

  test.each([
    ['whole', (item) => ({ ...item, name: 'New' }), { name: 'New' }],
    [
      'by way of JSON',
      (item) => ({ ...JSON.parse(JSON.stringify(item)), name: 'New' }),
      { name: 'New' },
    ],
    [
      'of a nested object',
      (item) => ({ address: { ...item.address, city: 'Bergen' } }),
      { address: { city: 'Bergen', street: 'Storgata 1' } },
    ],
  ])('%s brings no default to the source', async (_name, patchOf, changes) => {
    const { Items, server } = await listed(fields, row, summaryOf);
    await Items.set(1, patchOf(Items.list().value[0]));
    expect(server.rows[0]).toEqual({ ...stored, ...changes });
  });

  test('of a nested object, twice in a row, brings no default either', async () => {
    const { Items, server } = await listed(fields, row, summaryOf);
    const { address } = Items.list().value[0];
    const moveTo = (city) => Items.set(1, { address: { ...address, city } });
    await Promise.all(['Bergen', 'Oslo'].map(moveTo));
    expect(server.rows[0]).toEqual(stored);
  });

  test.each([
    ['left out', nameOnly],
    ['shortened', summaryOf],
  ])('of an array that was %s is added to the real one', async (_name, summary) => {
    const { Items, server } = await listed(fields, row, summary);
    const added = { sku: 'b', note: 'second' };
    await Items.set(1, { lines: [...Items.list().value[0].lines, added] });
    expect(server.rows[0].lines).toEqual([...row.lines, added]);
  });

  test('is told from an array that replaces the real one', async () => {
    const { Items, server } = await listed(fields, row);
    await Items.set(1, { lines: [{ sku: 'b', note: '' }] });
    expect(server.rows[0].lines).toEqual([{ sku: 'b', note: '' }]);
  });

  test('can undo a write, whether that is done or still waits', async () => {
    const { Items, server } = await listed(fields, row, summaryOf);
    const before = { ...Items.list().value[0] };
    await Promise.all([Items.set(1, { ...before, done: true }), Items.set(1, before)]);
    expect(server.rows[0]).toEqual(stored);
    const loaded = { ...Items.list().value[0] };
    await Items.set(1, { done: true });
    await Items.set(1, loaded);
    expect(server.rows[0]).toEqual(stored);
  });

  test('is told from a default that the page means', async () => {
    const { Items, server } = await listed({ notes: '' }, { notes: 'Keep dry' });
    await Items.set(1, { id: 1, name: 'Tea', notes: '' });
    expect(server.rows[0].notes).toBe('');
    const other = await listed({ notes: '' }, { notes: 'Keep dry' });
    expect(other.Items.list().value[0].notes).toBe('');
    await other.Items.set(1, { notes: '' });
    expect(other.server.rows[0].notes).toBe('');
  });
});

// biome-ignore format: one case on each line
describe.each([
  ['is short three levels down', { a: { b: { c: '', d: 0 } } }, { a: { b: { c: 'x', d: '5', e: 1 } } }, { a: { b: { c: 'x' } } }],
  ['has null for what it leaves out', { address: { city: '' }, notes: '' }, { address: { city: 'Oslo' }, notes: 'n' }, { address: null, notes: null }],
  ['cuts a text and an array', { notes: '', tags: [String] }, { notes: 'Keep dry', tags: ['a', 'b'] }, { notes: 'Keep…', tags: ['a'] }],
  ['has a part of any data', { extra: null }, { extra: { a: 1, b: { c: 2 } } }, { extra: { a: 1 } }],
])('a summary that %s', (_name, fields, row, summary) => {
  function submitDraft(Items) {
    const draft = Items.draft(1);
    draft.values.name = 'New';
    return draft.submit();
  }

  test.each([
    ['set()', (Items) => Items.set(1, { name: 'New' })],
    ['a copy', (Items) => Items.set(1, { ...Items.list().value[0], name: 'New' })],
    ['a draft', submitDraft],
  ])('is not written back by %s', async (_how, rename) => {
    const { Items, server } = await listed(fields, row, ({ id }) => ({ id, ...summary }));
    await rename(Items);
    expect(server.rows[0]).toEqual({ id: 1, name: 'New', ...row });
  });
});
