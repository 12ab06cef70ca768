// What a returning visitor gets after the site has changed a key, a default or a version.
import { beforeEach, describe, expect, test } from 'vitest';
import { DefineStorage, Q } from '../../../src/entries/index.js';
import { Owner, runIn } from '../../../src/kernel/signals/owner.js';
import format1 from '../../storage/format-1.json';
import withDeleted from '../../storage/format-1-deleted.json';
import { click, mount } from '../../support/page.js';

const envelopeAt = (key) => JSON.parse(localStorage.getItem(`attune:${key}`));
const saved = (key) => envelopeAt(key)?.value;

/** One visit to a page with this default. Gives the value as the page left it. */
async function visit(fallback, act = () => {}, { name = 'v', ...options } = {}) {
  const page = new Owner(undefined);
  const storage = runIn(page, () => new DefineStorage({ local: { [name]: fallback }, ...options }));
  const signal = storage.data.local[name];
  act(signal.value, signal, storage);
  await Q.idle();
  page.end();
  return signal.value;
}

beforeEach(() => localStorage.clear());

describe('a default', () => {
  test('gives its new fields, at any depth of objects, and reading stores nothing', async () => {
    await visit({ mail: { daily: false }, rows: [] }, ({ mail }) => (mail.daily = true));
    const before = localStorage.getItem('attune:v');
    const next = { mail: { daily: false, weekly: true }, rows: [{ id: 1 }], size: 16 };
    expect(await visit(next)).toEqual({ mail: { daily: true, weekly: true }, rows: [], size: 16 });
    expect(localStorage.getItem('attune:v')).toBe(before);
  });

  test('does not bring back a deleted field, even after a page that never had it', async () => {
    const fallback = { tips: { a: 1, b: 1 }, n: 0 };
    await visit(fallback, ({ tips }) => delete tips.a);
    await visit({ n: 0 }, (value) => value.n++);
    expect(await visit({ ...fallback, size: 16 })).toEqual({ tips: { b: 1 }, n: 1, size: 16 });
  });

  test('does not fill an object that was assigned without a field, or a null', async () => {
    const fallback = { user: { name: '', isGuest: true }, team: { name: '' } };
    const assigned = { user: { name: 'Kim' }, team: null };
    await visit(fallback, (_value, signal) => (signal.value = assigned));
    expect(await visit(fallback)).toEqual(assigned);
  });

  test('adds nothing to a text with no list of deleted fields, then or later', async () => {
    localStorage.setItem('attune:v', format1['attune:plain']);
    const fallback = { list: [], gone: true };
    expect(Object.keys(await visit(fallback, ({ list }) => list.push(1)))).toEqual(['list']);
    expect(Object.keys(await visit({ ...fallback, size: 16 }))).toEqual(['list', 'size']);
  });

  test('opens, and writes, the sample with deleted fields', async () => {
    const sample = withDeleted['attune:prefs'];
    const fallback = { theme: 'light', tips: { welcome: true, search: true } };
    localStorage.setItem('attune:v', sample);
    const prefs = { theme: 'dark', tips: { search: true } };
    expect(await visit({ ...fallback, size: 16 })).toEqual({ ...prefs, size: 16 });
    localStorage.clear();
    await visit(fallback, (_value, signal) => (signal.value = prefs));
    expect(localStorage.getItem('attune:v').replace(/"time":[\d.]+/, '"time":1766000000000')).toBe(
      sample,
    );
  });

  test("that is the page's own data is not changed by what was stored", async () => {
    await visit({}, (_value, signal) => (signal.value = { id: 1, price: 3 }), { name: 'picked' });
    const state = await mount(`<div at-state="{ teas: [{ id: 1, price: 4 }] }">
      <p at-state="{ picked: teas[0] }" at-persist="picked" at-text="picked.price"></p></div>`);
    expect([document.body.textContent.trim(), state.teas[0].price]).toEqual(['3', 4]);
  });
});

describe('a version', () => {
  const inCents = { version: 1, migrate: (euros) => euros * 100 };
  const setInMarkup = async () => {
    await mount(`<button at-state="{ v: 0 }" at-persist="v" at-on="click: v = 700"></button>`);
    await click('button');
    await mount('');
  };

  test('migrates a stored sample once, and stores the result', async () => {
    localStorage.setItem('attune:v', format1['attune:shop:count']);
    const options = { version: 4, migrate: (count, from) => ({ count, from }) };
    for (const _visit of [1, 2])
      expect(await visit({}, undefined, options)).toEqual({ count: 7, from: 3 });
    expect(envelopeAt('v')).toMatchObject({ version: 4, value: { count: 7, from: 3 } });
  });

  test.each([
    ['a migration', 5, undefined],
    ['a visit that stored nothing', 0, undefined],
    ['a reset', 5, (_value, _signal, storage) => storage.refreshLocal()],
  ])('does not migrate what at-persist wrote after %s', async (_name, euros, act) => {
    await visit(0, (_value, signal) => (signal.value = euros));
    await visit(0, act, inCents);
    await setInMarkup();
    expect(await visit(0, undefined, inCents)).toBe(700);
  });

  test('migrates what at-persist wrote before there was one', async () => {
    await setInMarkup();
    expect(await visit(0, undefined, inCents)).toBe(70000);
  });
});

describe('a key that changes along with its value', () => {
  test.each([
    ["id = 2, note = { text: 'new' }", 'first', 'new'],
    ["id = 2, note.text = 'new'", 'first', 'new'],
    ["id = 2, note = { text: 'new' }, open = false", 'first', 'new'],
    ["note = { text: 'last' }, id = 2", 'last', undefined],
    ["note.text = 'last', id = 2", 'last', undefined],
    ["open = false, note = { text: 'last' }, id = 2", 'last', undefined],
  ])('%s', async (steps, first, second) => {
    const state = await mount(`<div at-state="{ id: 1, note: { text: '' }, open: true }">
      <button at-if="open" at-persist="note: local \`note-\${id}\`" at-on="click: ${steps}"></button></div>`);
    state.note.text = 'first';
    await Q.idle();
    await click('button');
    expect([saved('note-1').text, saved('note-2')?.text]).toEqual([first, second]);
    if (state.open) expect(state.note.text).toBe(second ?? '');
  });
});
