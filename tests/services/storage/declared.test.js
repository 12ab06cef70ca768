// What an author wrote in a default outlasts what comes from storage.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { DefineStorage, provide, Q } from '../../../src/entries/index.js';
import { mount, owned, texts } from '../../support/page.js';

const saved = (key) => JSON.parse(localStorage.getItem(`attune:${key}`))?.value;

async function writeInOtherTab(name, value) {
  const key = `attune:${name}`;
  const newValue = JSON.stringify({ format: 1, version: 0, time: Date.now(), value });
  localStorage.setItem(key, newValue);
  dispatchEvent(new StorageEvent('storage', { key, newValue }));
  await Q.idle();
}

beforeEach(() => localStorage.clear());

describe('a getter', () => {
  const TOTAL = 'get total() { return this.items.length }';
  const pageOf = (cart, path = 'cart', key = 'cart') =>
    `<p at-state="{ id: 1, cart: ${cart} }" at-persist="cart: local ${key}" at-text="${path}.total"></p>`;

  test.each([
    ['after its field', `{ items: [], ${TOTAL} }`, 'cart'],
    ['before its field', `{ ${TOTAL}, items: [] }`, 'cart'],
    [
      'beside an id that differs at each visit',
      `{ id: Math.random(), items: [], ${TOTAL} }`,
      'cart',
    ],
    ['in a nested object', `{ box: { items: [], ${TOTAL} } }`, 'cart.box'],
    ['in a row', `[{ id: 1, items: [], ${TOTAL} }]`, 'cart[0]'],
  ])('%s works after each reload', async (_name, cart, path) => {
    for (const count of [1, 2, 3]) {
      await mount('');
      const { cart: value } = await mount(pageOf(cart, path));
      (value.box ?? value[0] ?? value).items.push('tea');
      await Q.idle();
      expect(texts('p')).toEqual([`${count}`]);
    }
  });

  test.each([
    ['the same fields', { items: ['a'], total: 1 }],
    ['another value for it', { items: ['a'], total: 9 }],
    ['no value for it', { items: ['a'] }],
    ['another order', { total: 1, items: ['a'] }],
  ])("works after another tab's write with %s", async (_name, written) => {
    const { cart } = await mount(pageOf(`{ items: [], ${TOTAL} }`));
    await writeInOtherTab('cart', written);
    expect(texts('p')).toEqual(['1']);
    cart.items.push('b');
    await Q.idle();
    expect([texts('p'), saved('cart').items]).toEqual([['2'], ['a', 'b']]);
  });

  test("that differs at each read does not answer another tab's write", async () => {
    await mount(pageOf('{ items: [], get total() { return Math.random() } }'));
    const setItem = vi.spyOn(Storage.prototype, 'setItem');
    await writeInOtherTab('cart', { items: ['a'], total: 2 });
    expect(setItem).toHaveBeenCalledTimes(1);
    setItem.mockRestore();
  });

  test('works under a new key', async () => {
    const state = await mount(pageOf(`{ items: [], ${TOTAL} }`, 'cart', '`cart-${id}`'));
    for (const [id, count] of [
      [1, 1],
      [2, 1],
      [1, 2],
    ]) {
      state.id = id;
      await Q.idle();
      state.cart.items.push('tea');
      await Q.idle();
      expect(texts('p')).toEqual([`${count}`]);
    }
  });

  test('with a setter gets its stored value, in a DefineStorage', async () => {
    let held = 0;
    const order = {
      get cups() {
        return held;
      },
      set cups(count) {
        held = count;
      },
    };
    await writeInOtherTab('order', { cups: 2 });
    const { data } = owned(() => new DefineStorage({ local: { order } }));
    expect(held).toBe(2);
    data.local.order.value.cups = 3;
    expect(held).toBe(3);
  });
});

describe("a default that is the page's own data", () => {
  const [light, dark] = ['black', 'white'].map((ink) => ({ font: 'serif', text: { ink } }));
  const inner = (picked) => `<p at-state="{ picked: ${picked} }" at-persist="picked"></p>`;

  test.each([
    ['themes[0]', dark],
    ['{ theme: themes[0] }', { theme: dark }],
    ['[themes[0]]', [dark]],
    ['themes', [dark]],
    ['themes.slice(0, 1)', [dark]],
  ])('%s is not changed when another tab picks another', async (picked, written) => {
    const page = owned(() => provide({ themes: structuredClone([light, dark]) }));
    const state = await mount(inner(picked));
    await writeInOtherTab('picked', written);
    expect([state.picked, page.themes]).toEqual([written, [light, dark]]);
  });

  test('nor is one that a script has put beside it', async () => {
    const themes = structuredClone([light, dark]);
    const page = owned(() => provide({ themes, picked: themes[0] }));
    await mount('<p at-persist="picked"></p>');
    await writeInOtherTab('picked', dark);
    expect([page.picked, themes]).toEqual([dark, [light, dark]]);
  });

  test('stays attached once the page edits it', async () => {
    owned(() => provide({ themes: structuredClone([light]) }));
    const state = await mount(inner('themes'));
    const [editing] = state.picked;
    editing.font = 'mono';
    await Q.idle();
    await writeInOtherTab('picked', [{ ...dark, font: 'mono' }]);
    expect(state.picked[0]).toBe(editing);
    expect(editing.text.ink).toBe('white');
  });

  test('is told from one that is written out, which stays attached', async () => {
    const state = await mount(inner("{ text: { ink: 'black' } }"));
    const { text } = state.picked;
    await writeInOtherTab('picked', { text: { ink: 'white' } });
    expect(text.ink).toBe('white');
  });
});
