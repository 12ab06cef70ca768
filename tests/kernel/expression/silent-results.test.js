import { expect, test } from 'vitest';
import { provide, Q, raw, reactive, scope } from '../../../src/entries/index.js';
import { $, click, mount, owned, takeMessages, texts } from '../../support/page.js';

test.each([
  ['item === list[0]', true],
  ['list[0] !== item', false],
  ['item == list[0]', true],
  ['Object.is(item, list[0])', true],
  ['[item].includes(list[0])', true],
  ['[...list].indexOf(item)', 0],
  ['new Set(list).has(item)', true],
  ['new Set([item]).has(list[0])', true],
  ['new Map([[item, 7]]).get(list[0])', 7],
  ['list.filter((other) => other !== item).length', 0],
  ['list.findIndex((other) => same(other, item))', 0],
  ['(picked = new Set(list), picked.delete(item), picked.size)', 0],
  ['(order = { lines: [item] }, order.lines[0] === item)', true],
])('an object is the same after it has entered the state: %s', async (text, expected) => {
  owned(() => provide({ same: (one, other) => one === other }));
  const state = await mount(`<div at-state="{ list: [], picked: null, order: null, result: null }">
    <button at-on="click: const item = { n: 1 }; list.push(item); result = ${text}"></button></div>`);
  await click('button');
  expect(state.result).toBe(expected);
});

test.each([
  ['{ tags: [] }', 'job.step = 2', '{"tags":[],"step":2}'],
  ['{ tags: [] }', "job.tags.push('a')", '{"tags":["a"]}'],
  ['{ step: 1 }', 'delete job.step', '{}'],
  ['{ step: 1 }', 'Object.assign(job, { step: 3 })', '{"step":3}'],
  ['[1]', 'job.push(2)', '[1,2]'],
  ['JSON.parse(`[1]`)', 'job.push(2)', '[1,2]'],
  ['make()', 'job.step++', '{"step":2}'],
])('a later change to %s shows: %s', async (made, change, expected) => {
  owned(() => provide({ make: () => ({ step: 1 }) }));
  await mount(`<div at-state="{ jobs: [], later: null }"><p at-text="JSON.stringify(jobs[0])"></p>
    <button at-on="click: const job = ${made}; jobs.push(job); later = () => { ${change} }"></button><i at-on="click: later()"></i></div>`);
  await click('button');
  await click('i');
  expect(texts('p')).toEqual([expected]);
});

test('an object that the state has not taken can still be cloned', async () => {
  const sent = [];
  owned(() => provide({ send: (message) => sent.push(structuredClone(message)), raw }));
  await mount(`<button at-state="{ tea: { cups: 2 } }"
    at-on="click: const note = { list: [1] }; send(note); const plain = raw(tea); send(plain)"></button>`);
  await click('button');
  expect(sent).toEqual([{ list: [1] }, { cups: 2 }]);
});

test('a Set that was made from reactive items finds them', () => {
  const state = reactive({ list: [{ id: 1 }] });
  state.picked = new Set(state.list);
  state.picked.add(state.list[0]);
  expect([state.picked.size, state.picked.has(state.list[0])]).toEqual([1, true]);
});

test('a handler with ?. calls a method once, with its this, and not what it returns', async () => {
  const log = [];
  const store = {
    name: 'store',
    follow() {
      log.push(this.name);
      return () => log.push('stopped');
    },
  };
  owned(() => provide({ store, nothing: null }));
  for (const step of [
    'store?.follow()',
    'store?.follow',
    'store.follow?.()',
    'nothing?.follow\nstore?.follow',
  ]) {
    await mount(`<button at-on="click: ${step}"></button>`);
    await click('button');
  }
  expect(log).toEqual(['store', 'store', 'store', 'store']);
});

test.each([
  ["{ act() { this.picked = 'Assam' } }"],
  ['{ seen: null, act() { this.seen = this.picked } }'],
  ['picker()'],
])('an outer variable through this is reported: %s', async (inner) => {
  const picker = () => ({
    act() {
      this.picked = 'Assam';
    },
  });
  owned(() => provide({ picker }));
  await mount(
    `<div at-state="{ picked: 'none' }"><b at-state="${inner}" at-on="click: act()"></b></div>`,
  );
  await click('b');
  expect(takeMessages()).toEqual([expect.stringContaining('"picked" is declared outside it')]);
});

test('a field that a method adds to its own state is not reported', async () => {
  await mount('<b at-state="{ act() { this.count ??= 1 } }" at-on="click: act()"></b>');
  await click('b');
  expect(takeMessages()).toEqual([]);
});

test('a scope lists the variables that it sees', async () => {
  await mount(
    '<ul at-state="{ teas: [7] }" at-derived="count: teas.length" at-for="(tea, i) in teas"><li></li></ul>',
  );
  expect({ ...scope($('li')) }).toEqual({ tea: 7, i: 0, teas: [7], count: 1 });
  expect(JSON.stringify(scope($('ul')))).toBe('{"teas":[7],"count":1}');
});

test.each(['before:content-[//]', 'after:content-[/*]', 'a//b', 'w-1/2'])(
  'the class %s is a label',
  async (name) => {
    await mount(
      `<p at-state="{ on: true }" at-class="${name}: on; // why\n other: on /* so */"></p>`,
    );
    expect($('p').className).toBe(`${name} other`);
  },
);

test.each([
  '<ul at-for="row in long"><li></li></ul>',
  '<p at-text="null[long]"></p>',
  '<p at-init="fail(long)"></p>',
])('no message grows with its data: %s', async (html) => {
  const fail = (text) => {
    throw new Error(text);
  };
  owned(() => provide({ long: 'tea,'.repeat(5000), fail }));
  await mount(html);
  await Q.idle();
  expect(takeMessages().map(({ length }) => length < 500)).toEqual([true]);
});

test.each([
  ["'Total: ' + price", 'a function'],
  ['`${load()}!`', 'a promise'],
])('%s is reported', async (text, kind) => {
  await mount(
    `<p at-state="{ price() { return 4 }, async load() { return 1 } }" at-text="${text}"></p>`,
  );
  expect(takeMessages()).toEqual([expect.stringContaining(`The value is ${kind}`)]);
});
