// The ids 0 and '' are ids like any other, unless they are only the field's default.
import { describe, expect, test } from 'vitest';
import { Effect, Model, Q } from '../../../../src/entries/index.js';
import { serverOf } from '../../../support/server-of.js';

describe.each([
  [0, Number, 1],
  ['', String, 'b'],
])('with the id %j', (id, type, other) => {
  const LINES = [
    { id, count: 1, sku: 'A' },
    { id: other, count: 1, sku: 'B' },
  ];

  async function linesAfter(lines, stored = LINES) {
    let sent;
    const Orders = new Model({
      name: 'order',
      fields: { id: Number, lines: [{ id: type, count: 0 }] },
      source: {
        get: () => ({ id: 7, lines: stored }),
        set: (_id, values) => {
          sent = values;
        },
      },
    });
    await Orders.set(7, { lines });
    return sent.lines;
  }

  test('an item that is edited and moved keeps its hidden fields', async () => {
    expect(
      await linesAfter([
        { id: other, count: 2 },
        { id, count: 3 },
      ]),
    ).toEqual([
      { id: other, count: 2, sku: 'B' },
      { id, count: 3, sku: 'A' },
    ]);
  });

  test('a new item with no id does not get them', async () => {
    const lines = await linesAfter([{ count: 1 }, { id, count: 5 }]);
    expect(lines.map(({ sku }) => sku)).toEqual([undefined, 'A']);
  });

  test('nor does an edited item, where several have that id', async () => {
    const stored = [
      { id, count: 1, sku: 'A' },
      { id, count: 2, sku: 'B' },
    ];
    const lines = await linesAfter(
      [
        { id, count: 9 },
        { id, count: 1 },
      ],
      stored,
    );
    expect(lines.map(({ sku }) => sku)).toEqual([undefined, 'A']);
  });

  test('a record is listed, drafted, cleared and deleted', async () => {
    const server = serverOf([
      { id, name: 'Old' },
      { id: other, name: 'Other' },
    ]);
    const source = { ...server, set: (key, values) => values && server.set(key, values) };
    const Items = new Model({ name: 'item', fields: { id: type, name: '' }, source });
    let names;
    new Effect(() => {
      names = Items.list().value.map(({ name }) => name);
    });
    const draft = Items.draft(id);
    await Q.idle();
    draft.values.name = 'New';
    await draft.submit();
    Items.clear(id);
    expect((await Items.resolve(id)).name).toBe('New');
    await Q.idle();
    await Items.set(id, null);
    await Q.idle();
    expect(names).toEqual(['Other']);
  });
});
