import { describe, expect, test, vi } from 'vitest';
import { Model, provide, Q } from '../../../../src/entries/index.js';
import { $, $$, mount, owned, takeMessages, texts, type } from '../../../support/page.js';

const FIELDS = { id: Number, title: Model.field('', /\S/g, 'Needed.'), done: false };
const model = (source, fields = FIELDS) => new Model({ name: 'todo', fields, source });
const titles = (list) => list.value.map(({ title }) => title);
const watch = (signal) => owned(() => signal.subscribe(() => {}));

/** A source whose replies the test gives, in any order. */
function manualSource() {
  const calls = [];
  const ask =
    (kind) =>
    (...args) =>
      new Promise((reply, fail) => calls.push({ kind, args, reply, fail }));
  const call = (at) => vi.waitUntil(() => calls[at], { interval: 1, timeout: 30_000 });
  return { calls, call, get: ask('get'), list: ask('list'), set: ask('set') };
}

describe('fields', () => {
  test('give defaults and types, at any depth', async () => {
    const Things = model(undefined, {
      id: String,
      count: 1,
      due: Date,
      tags: [String],
      sizes: [1, 2],
      place: { city: 'Oslo', zip: '', both: ({ city, zip }) => zip + city },
      extra: null,
    });
    const thing = await Things.set({ count: '3', tags: [7], place: { zip: 5 }, extra: { a: [1] } });
    const place = { city: 'Oslo', zip: '5', both: '5Oslo' };
    expect(thing).toEqual({
      id: '1',
      count: 3,
      due: null,
      tags: ['7'],
      sizes: [1, 2],
      place,
      extra: { a: [1] },
    });
    await Things.set(1, { due: '2025-01-02', place: { city: 'Rome' } });
    expect([thing.due, thing.place.both]).toEqual([new Date('2025-01-02'), '5Rome']);
    expect(() => (thing.count = 1)).toThrow('read-only');
    expect(() => thing.tags.push('x')).toThrow(TypeError);
  });

  test('hold other models, by id or embedded, and follow them', async () => {
    const get = vi.fn(async (id) => ({ id, title: 'asked' }));
    const Todos = model({ get });
    const Boards = model(
      { get: () => ({ first: { id: 1, title: 'embedded' }, rest: [2] }) },
      {
        id: Number,
        first: Todos,
        rest: [Todos],
        all: ({ first, rest }) => `${first?.title} ${rest[0]?.title}`,
      },
    );
    owned(() => provide({ board: Boards.get(1) }));
    await mount('<p at-text="board.all"></p>');
    expect([texts('p'), get.mock.calls]).toEqual([['embedded asked'], [[2]]]);
    Todos.sync(2, { title: 'pushed' });
    await Q.idle();
    expect(texts('p')).toEqual(['embedded pushed']);
  });

  test('are checked by pattern and by function, with a message for each', async () => {
    const Trips = model(undefined, {
      id: Number,
      from: 0,
      to: Model.field(0, (to, { from }) => to >= from || 'Too early.'),
      place: { zip: Model.field('', /^\d+$/, 'Digits.') },
      codes: [Model.field('', /^[A-Z]$/)],
      seats: 1,
    });
    const { errors } = await Trips.set({ from: 2, codes: ['A', 'b'], seats: 'x' }).catch(
      (error) => error,
    );
    const invalid = 'This is not valid.';
    expect(errors).toEqual({
      to: 'Too early.',
      'place.zip': 'Digits.',
      'codes.1': invalid,
      seats: invalid,
    });
    expect(Trips.list().value).toEqual([]);
  });
});

describe('in memory', () => {
  test('lists follow each write, and rows keep their elements', async () => {
    const Todos = model();
    owned(() => provide({ Todos }));
    const open = Todos.list({ done: false });
    await mount('<ul at-for="todo in Todos.list()"><li at-text="todo.title"></li></ul>');
    await Promise.all(['a', 'b', 'c'].map((title) => Todos.set({ title })));
    await Q.idle();
    const [first] = $$('li');
    await Todos.set(1, { title: 'A', done: true });
    await Todos.set(2, null);
    await Q.idle();
    expect([texts('li'), titles(open)]).toEqual([['A', 'c'], ['c']]);
    expect($('li')).toBe(first);
    expect([Todos.get(2).ready, Todos.get('1').value]).toEqual([false, Todos.list().value[0]]);
    Todos.clear();
    await Q.idle();
    expect(texts('li')).toEqual([]);
  });

  test('a model with no ids is one record', async () => {
    const Settings = model(undefined, { theme: 'light', size: 1 });
    const settings = Settings.get();
    expect(settings.value).toEqual({ theme: 'light', size: 1 });
    await Settings.set({ theme: 'dark' });
    Settings.sync({ size: 2 });
    expect(await Settings.resolve()).toEqual({ theme: 'dark', size: 2 });
    Settings.clear();
    expect(settings.value.theme).toBe('light');
  });

  test('misuse is refused with its mend', async () => {
    const Todos = model();
    expect(() => new Model({ fields: {} })).toThrow('needs a name');
    expect(() => Todos.get()).toThrow('undefined is not an id');
    expect(() => model(undefined, {}).get(1)).toThrow('is a single record');
    expect(() => model({}).list()).toThrow('source.list');
    await expect(Todos.set({ titel: 'a' })).rejects.toThrow('"titel" is not a field');
    await expect(Todos.set(9, { title: 'a' })).rejects.toThrow('There is no todo with the id 9');
    await expect(Todos.set(undefined, { title: 'a' })).rejects.toThrow('is not an id');
    await expect(Todos.set(1)).rejects.toThrow('an object of fields');
    await expect(model({}).set({ title: 'a' })).rejects.toThrow('source.set');
    await expect(model({ set() {} }).set({ title: 'a' })).rejects.toThrow('with its id');
    model({ list: () => ({ rows: [] }) }).list();
    await Q.idle();
    expect(takeMessages()).toEqual([expect.stringContaining('must give an array')]);
  });
});

describe('with a source', () => {
  test('a push beats the slower reply, field by field, and asks nobody', async () => {
    const source = manualSource();
    const Todos = model(source);
    const todo = Todos.get(1);
    expect([todo.ready, todo.pending, todo.value]).toEqual([false, true, undefined]);
    Todos.sync(1, { done: true });
    source.calls[0].reply({ id: 1, title: 'a', done: false });
    await Q.idle();
    expect([todo.ready, todo.pending, todo.value]).toEqual([
      true,
      false,
      { id: 1, title: 'a', done: true },
    ]);
    expect(source.calls).toHaveLength(1);
  });

  test('a slow list brings back no deleted record', async () => {
    const source = manualSource();
    const Todos = model(source);
    const list = Todos.list();
    Todos.sync(1, null);
    source.calls[0].reply([
      { id: 1, title: 'a' },
      { id: 2, title: 'b' },
    ]);
    await Q.idle();
    expect(titles(list)).toEqual(['b']);
  });

  test('writes take turns, and resolve awaits even those that come later', async () => {
    const source = manualSource();
    const Todos = model(source);
    Todos.sync(1, { title: 'a', done: false, etag: 7 });
    Todos.set(1, { title: 'b' });
    const newest = Todos.resolve(1).then((todo) => ({ ...todo }));
    Todos.set(1, { done: true });
    const first = await source.call(0);
    expect([source.calls.length, Todos.get(1).pending]).toEqual([1, true]);
    first.reply({ title: 'B' });
    const second = await source.call(1);
    expect(second.args).toEqual([1, { id: 1, title: 'B', done: true, etag: 7 }, { done: true }]);
    second.reply();
    expect(await newest).toEqual({ id: 1, title: 'B', done: true });
  });

  test('a write never sends defaults in place of values that it has not seen', async () => {
    const set = vi.fn();
    const Todos = model({ get: async (id) => ({ id, title: 'real', done: true }), set });
    Todos.sync(2, { title: 'part' });
    await Promise.all([Todos.set(1, { title: 'x' }), Todos.set(2, { title: 'y' })]);
    expect(set.mock.calls.map(([, values]) => values.done)).toEqual([true, true]);
  });

  test('a write fails if the rest of its record cannot be loaded', async () => {
    const set = vi.fn();
    const Todos = model({ get: () => Promise.reject(new Error('Down')), set });
    Todos.sync(1, { title: 'part' });
    await expect(Todos.set(1, { title: 'x' })).rejects.toThrow('Down');
    expect(set).not.toHaveBeenCalled();
  });

  test('a failed load is shown or else reported, and resolve tries again', async () => {
    let isDown = true;
    const Todos = model({
      get: async (id) => (isDown ? Promise.reject(new Error('Down')) : { id }),
    });
    owned(() => provide({ todo: Todos.get(1) }));
    await mount(`<p at-text="$error('todo')?.message ?? todo?.id"></p>`);
    Todos.get(2);
    await Q.idle();
    expect([texts('p'), takeMessages()]).toEqual([['Down'], ['Attune: Down']]);
    isDown = false;
    await Todos.resolve(1);
    await Q.idle();
    expect(texts('p')).toEqual(['1']);
  });

  test('clear reloads what is watched, frees the rest, and may keep the value', async () => {
    let asked = 0;
    const Todos = model({ get: async (id) => ({ id, title: `v${++asked}` }) });
    const [watched, idle] = [Todos.get(1), Todos.get(2)];
    watch(watched);
    await Q.idle();
    Todos.clear(1, { keepValue: true });
    expect([watched.value.title, watched.pending]).toEqual(['v1', true]);
    await Q.idle();
    Todos.clear();
    expect(watched.value).toBe(undefined);
    await Q.idle();
    expect([watched.value.title, asked]).toEqual(['v4', 4]);
    expect(Todos.get(1)).toBe(watched);
    expect(Todos.get(2)).not.toBe(idle);
    await Q.idle();
    expect(idle.value.title).toBe('v5');
  });
});

describe('a draft', () => {
  test('works with at-model, shows errors, and makes one record for two submits', async () => {
    const Todos = model();
    owned(() => provide({ Todos }));
    const draft = await mount(`<form at-state="Todos.draft()">
      <input at-model="values.title"><small at-text="errors.title"></small></form>`);
    expect(texts('small')).toEqual(['']);
    expect(await draft.submit()).toBe(undefined);
    await Q.idle();
    expect(texts('small')).toEqual(['Needed.']);
    await type($('input'), 'tea');
    await Promise.all([draft.submit(), draft.submit()]);
    await Q.idle();
    expect([titles(Todos.list()), $('input').value, texts('small')]).toEqual([['tea'], '', ['']]);
  });

  test('keeps what is typed during a load or a save, and sends only its changes', async () => {
    const source = manualSource();
    const Todos = model(source, { ...FIELDS, note: '' });
    const draft = Todos.draft(1);
    draft.values.title = 'typed';
    (await source.call(0)).reply({ title: 'a', done: true, note: '' });
    await Q.idle();
    expect([draft.values, Todos.get(1).value.title]).toEqual([
      { id: 1, title: 'typed', done: true, note: '' },
      'a',
    ]);
    Todos.sync(1, { done: false });
    const saved = draft.submit();
    draft.values.note = 'later';
    const { args, reply } = await source.call(1);
    expect([args[2], draft.pending]).toEqual([{ title: 'typed' }, true]);
    reply();
    await saved;
    expect(draft.values).toEqual({ id: 1, title: 'typed', done: false, note: 'later' });
    draft.reset();
    expect(draft.values.note).toBe('');
  });
});
