import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lifecycle, List, provide, Q, scope } from '../../../src/entries/index.js';
import { itemsOf } from '../../../src/page/lists/items.js';
import { $, $$, click, mount, owned, takeMessages, texts, type } from '../../support/page.js';

test('repeats the first child, drops the samples, and adds no element of its own', async () => {
  await mount(`<ul at-state="{ xs: ['a', 'b'] }" at-for="(x, i) in xs">
    <li at-text="i + x">One</li> <li>Two</li> <li>Three</li></ul>`);
  expect(texts('ul > *')).toEqual(['0a', '1b']);
});

test('repeats a template among static siblings, with several roots', async () => {
  const state = await mount(`<dl at-state="{ xs: [1, 2] }"><dt>head</dt>
    <template at-for="x in xs"><dt at-text="x"></dt> <dd at-text="-x"></dd></template><dt>foot</dt></dl>`);
  state.xs.reverse();
  await Q.idle();
  expect(texts('dt, dd')).toEqual(['head', '2', '-2', '1', '-1', 'foot']);
  state.xs = [];
  await Q.idle();
  expect(texts('dt, dd')).toEqual(['head', 'foot']);
});

test.each([
  ['null', []],
  ['3', ['0:1', '1:2', '2:3']],
  ['{ a: 1, b: 2 }', ['a:1', 'b:2']],
  ["new Map([['k', 'v']])", ['k:v']],
  ["new Set(['x', 'y'])", ['0:x', '1:y']],
])('shows %s', async (data, rows) => {
  await mount(`<ul at-for="(v, k) in ${data}"><li at-text="k + ':' + v"></li></ul>`);
  expect(texts('li')).toEqual(rows);
});

test('follows changes to a Map, a Set and an object', async () => {
  const state = await mount(`<div at-state="{ map: new Map(), set: new Set(), object: {} }">
    <p at-for="v in map"><b at-text="v.n"></b></p><p at-for="v in set"><i at-text="v"></i></p>
    <p at-for="v in object"><u at-text="v"></u></p></div>`);
  state.map.set('a', { n: 1 });
  state.set.add(2);
  state.object.c = 3;
  await Q.idle();
  state.map.get('a').n = 4;
  await Q.idle();
  expect(texts('b, i, u')).toEqual(['4', '2', '3']);
});

test('nests lists and branches', async () => {
  const state =
    await mount(`<div at-state="{ gs: [{ n: 'a', xs: [1, 2, 3] }, { n: 'b', xs: [4] }] }" at-for="g in gs">
    <ul at-for="x in g.xs"><li at-if="x % 2" at-text="g.n + x"></li><li at-else>even</li></ul></div>`);
  expect(texts('li')).toEqual(['a1', 'even', 'a3', 'even']);
  state.gs.reverse();
  state.gs[1].xs.reverse();
  state.gs[0].xs.push(5);
  await Q.idle();
  expect(texts('li')).toEqual(['even', 'b5', 'a3', 'even', 'a1']);
});

test('a row whose key stays takes the new item and keeps its state', async () => {
  const state =
    await mount(`<ul at-state="{ xs: [{ id: 1, t: 'old' }] }" at-for="x in xs" at-key="x.id">
    <li at-state="{ n: 0 }" at-on="click: n++" at-text="x.t + n"></li></ul>`);
  const row = $('li');
  await click(row);
  state.xs = [{ id: 1, t: 'new' }];
  await Q.idle();
  expect($$('li')).toEqual([row]);
  expect(row.textContent).toBe('new1');
});

test('a field edits its own item in a list of strings, and keeps its row', async () => {
  const state = await mount(
    `<div at-state="{ xs: ['a', 'b'] }" at-for="x in xs"><input at-model="x"></div>`,
  );
  const [field] = $$('input');
  await type(field, 'z');
  expect(state.xs).toEqual(['z', 'b']);
  expect($('input')).toBe(field);
});

test.each([
  ['[{ id: 1 }, { id: 1 }]', 'repeated'],
  ['[{}, {}]', 'missing'],
])('shows every row of %s, and says that a key is %s', async (data, fault) => {
  await mount(`<ul at-for="x in ${data}" at-key="x.id"><li></li></ul>`);
  expect($$('li')).toHaveLength(2);
  expect(takeMessages()).toEqual([expect.stringContaining(`A key is ${fault}`)]);
});

test.each([
  '<li at-for="x in [1]">text</li>',
  '<li at-for="x in [1]"><b></b><button></button></li>',
])('points %s to a template', async (html) => {
  await mount(html);
  expect(takeMessages()).toEqual([expect.stringContaining('<template at-for>')]);
});

test('no Lifecycle connects to a pattern or a sample', async () => {
  const seen = [];
  owned(() => new Lifecycle({ attr: 'probe', onConnected: ({ element }) => seen.push(element) }));
  await mount('<ul at-for="x in 2"><li probe></li><li probe></li><li probe></li></ul>');
  expect(seen).toEqual($$('li'));
  expect(seen.every(({ isConnected }) => isConnected)).toBe(true);
});

test("adopts the server's rows once there is data", async () => {
  const state = await mount(`<ul at-state="{ xs: null }" at-for="x in xs" at-key="x.id">
    <li at-row="1" at-text="x.t">one</li><li at-row="2" at-text="x.t">two</li><li at-row="3" at-text="x.t">three</li></ul>`);
  const [one, two] = $$('li');
  expect(texts('li')).toEqual(['one', 'two', 'three']);
  state.xs = [
    { id: 2, t: 'II' },
    { id: 4, t: 'IV' },
    { id: 1, t: 'I' },
  ];
  await Q.idle();
  expect(texts('li')).toEqual(['II', 'IV', 'I']);
  expect($$('li')[0]).toBe(two);
  expect($$('li')[2]).toBe(one);
  expect($$('li')[1].hasAttribute('at-row')).toBe(false);
});

test('a List is a plain reactive array in expressions, whose slice copies', async () => {
  const xs = new List([1, 2, 3]);
  owned(() => provide({ xs }));
  await mount('<ul at-for="x in xs.slice(1)"><li at-text="x" at-on="click: xs.push(9)"></li></ul>');
  await click('li');
  expect(texts('li')).toEqual(['2', '3', '9']);
  expect(xs.value).toEqual([1, 2, 3, 9]);
});

test('a change of the selection wakes two rows', async () => {
  const woken = [];
  owned(() => provide({ woke: (id) => woken.push(id) }));
  const state = await mount(`<ul at-state="{ selected: 2 }" at-for="id in 50">
    <li at-class="on: (woke(id), id === selected)"></li></ul>`);
  woken.length = 0;
  state.selected = 7;
  await Q.idle();
  expect(woken).toEqual([2, 7]);
  expect($$('.on')).toEqual([$$('li')[6]]);
});

test('no binding runs for a row that is about to go', async () => {
  const state =
    await mount(`<ul at-state="{ ids: [1], byId: { 1: { t: 'a' } } }" at-for="id in ids">
    <li at-text="byId[id].t"></li></ul>`);
  state.byId = {};
  state.ids = [];
  await Q.idle();
  expect($$('li')).toEqual([]);
});

test('a reorder moves the fewest nodes, and an emptied list is cleared in one step', async () => {
  const state = await mount(
    `<ul at-state="{ xs: [1, 2, 3, 4, 5, 6] }" at-for="x in xs"><li at-text="x"></li></ul>`,
  );
  const watcher = new MutationObserver(() => {});
  watcher.observe($('ul'), { childList: true });
  const removals = () =>
    watcher
      .takeRecords()
      .map(({ removedNodes }) => [...removedNodes].filter(({ localName }) => localName))
      .filter(({ length }) => length);
  state.xs = [1, 5, 3, 4, 2, 6];
  Q.flush();
  expect(
    removals()
      .flat()
      .map(({ textContent }) => textContent)
      .sort(),
  ).toEqual(['2', '5']);
  state.xs = [];
  Q.flush();
  expect(removals().map(({ length }) => length)).toEqual([6]);
});

test("random edits give an array's order and keep their nodes", async () => {
  const index = fc.nat(12);
  const edit = fc.oneof(
    fc.constantFrom(['push', null], ['unshift', null], ['pop'], ['shift'], ['reverse']),
    fc.tuple(fc.constant('splice'), index, fc.nat(3), fc.constant(null), fc.constant(null)),
    fc.tuple(
      fc.constant('sort'),
      index.map((by) => (a, b) => ((a.id * by) % 7) - ((b.id * by) % 7)),
    ),
  );
  const markup = fc.constantFrom(
    '<ul at-for="x in xs" at-key="x.id"><li at-text="x.id"></li></ul>',
    '<ul at-for="x in xs"><li at-if="x" at-text="x.id"></li></ul>',
    '<ul><template at-for="x in xs"><li at-text="x.id"></li><hr></template></ul>',
  );
  const property = fc.asyncProperty(
    markup,
    fc.array(fc.array(edit, { maxLength: 3 }), { size: 'medium', maxLength: 15 }),
    async (html, rounds) => {
      await mount(`<div at-state="{ xs: [] }">${html}</div>`);
      const { xs } = scope($('div'));
      const model = [];
      let nodes = new Map();
      let next = 0;
      for (const edits of rounds) {
        for (const [method, ...given] of edits) {
          const args = given.map((arg) => arg ?? { id: ++next });
          model[method](...args);
          xs[method](...args);
        }
        await Q.idle();
        expect(texts('li')).toEqual(model.map(({ id }) => `${id}`));
        for (const li of $$('li')) expect(nodes.get(li.textContent) ?? li).toBe(li);
        nodes = new Map($$('li').map((li) => [li.textContent, li]));
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a range goes up to a million, and no further', async () => {
  expect(itemsOf(1_000_000).values.at(-1)).toBe(1_000_000);
  await mount('<p at-for="n in Infinity"><b></b></p>');
  expect(takeMessages()).toEqual([expect.stringContaining('a number up to a million')]);
});

test('an item that wraps reactive data is shown as the wrapper', async () => {
  const wrap = (item) => Object.create(item, { label: { value: `${item.n}!` } });
  owned(() => provide({ wrap }));
  await mount(`<ul at-state="{ xs: [{ n: 'a' }] }" at-for="x in xs.map(wrap)">
    <li at-text="x.label"></li></ul>`);
  expect(texts('li')).toEqual(['a!']);
});

test('a hole in a keyed array is an empty row', async () => {
  const { xs } = await mount(`<ul at-state="{ xs: [{ id: 1 }, { id: 2 }, { id: 3 }] }"
    at-for="x in xs" at-key="x.id"><li at-text="x?.id"></li></ul>`);
  delete xs[1];
  await Q.idle();
  expect(texts('li')).toEqual(['1', '', '3']);
});

test('an at-key that is changed in place takes effect, and keeps the rows', async () => {
  const state = await mount(`<ul at-state="{ xs: [{ id: 1 }, { id: 2 }] }"
    at-for="(x, i) in xs" at-key="i"><li at-text="x.id"></li></ul>`);
  const [one, two] = $$('li');
  $('ul').setAttribute('at-key', 'x.id');
  state.xs = [{ id: 2 }, { id: 1 }];
  await Q.idle();
  expect($$('li')[0]).toBe(two);
  expect($$('li')[1]).toBe(one);
});

test('a list that is sorted in place follows an edit of what it is sorted by', async () => {
  const { xs } = await mount(`<ul at-state="{ xs: [{ n: 1 }, { n: 2 }] }"
    at-for="x in xs.sort((a, b) => a.n - b.n)"><li at-text="x.n"></li></ul>`);
  xs[1].n = 0;
  await Q.idle();
  expect(texts('li')).toEqual(['0', '1']);
});
