import { expect, test, vi } from 'vitest';
import { Q, refresh } from '../../../src/entries/index.js';
import { $, $$, click, mount, takeMessages, type } from '../../support/page.js';

const form = (state, html) => mount(`<form at-state="${state}">${html}</form>`);
const fire = (tag, event) =>
  $(tag).dispatchEvent(typeof event === 'string' ? new Event(event, { bubbles: true }) : event);

async function choose(select, ...values) {
  for (const option of select.options) option.selected = values.includes(option.value);
  select.dispatchEvent(new Event('change'));
  await Q.idle();
}

test('text goes both ways, and is written before at-on runs', async () => {
  const state = await form(
    "{ a: { b: 'x' }, seen: '' }",
    '<textarea at-on="input: seen = a.b" at-model="a.b; trim"></textarea>',
  );
  expect($('textarea').value).toBe('x');
  await type($('textarea'), ' y ');
  expect([state.seen, $('textarea').value]).toEqual(['y', ' y ']);
  state.a = {};
  await Q.idle();
  expect($('textarea').value).toBe('');
});

test('a number stays a number, is null when empty, and keeps half-typed text', async () => {
  const state = await form('{ n: 1 }', '<input at-model="n">');
  const seen = [];
  for (const text of ['', '-', '1.', '1.0', '-2']) {
    await type($('input'), text);
    seen.push([state.n, $('input').value]);
  }
  expect(seen).toEqual([
    [null, ''],
    [null, '-'],
    [1, '1.'],
    [1, '1.0'],
    [-2, '-2'],
  ]);
});

test("an undefined name takes the field's value", async () => {
  const state = await form(
    '{ f: {} }',
    `<input at-model="f.t" value="x"><input type="number" at-model="f.n" value="2">
    <input type="radio" name="r" value="a" at-model="f.r"><input type="radio" name="r" value="b" checked at-model="f.r">
    <input type="checkbox" checked at-model="f.c"><select at-model="f.s"><option>p<option selected>q</select>
    <input at-model="f.m; number" value="3"><p contenteditable at-model="f.e">words</p>`,
  );
  expect(state.f).toEqual({ t: 'x', n: 2, r: 'b', c: true, s: 'q', m: 3, e: 'words' });
});

test('radios keep a boolean, and checkboxes an array of numbers, even once it was empty', async () => {
  const state = await form(
    '{ yes: false, ids: [1] }',
    `<input type="radio" name="y" value="true" at-model="yes"><input type="radio" name="y" value="false" at-model="yes">
    <input type="checkbox" value="1" at-model="ids"><input type="checkbox" value="2" at-model="ids">`,
  );
  expect($$('input').map(({ checked }) => checked)).toEqual([false, true, true, false]);
  for (const at of [0, 2, 3]) await click($$('input')[at]);
  expect([state.yes, state.ids]).toEqual([true, [2]]);
});

test('a bound value keeps its type, be it a number or an object', async () => {
  const state = await form(
    '{ ids: [], users: [{ n: 1 }, { n: 2 }], user: null }',
    `<p at-for="id in 2"><input type="checkbox" at-model="ids" at-bind="value: id"></p>
    <select at-model="user" at-for="u in users"><option at-bind="value: u"></option></select>`,
  );
  await click($$('input')[1]);
  $('select').selectedIndex = 1;
  fire('select', 'change');
  await Q.idle();
  expect(state.ids).toEqual([2]);
  expect(state.user).toBe(state.users[1]);
  expect($('select').selectedIndex).toBe(1);
});

test('selects, single and multiple', async () => {
  const options = '<option>1<option>2<option>3';
  const state = await form(
    '{ one: 2, many: [1, 3] }',
    `<select at-model="one">${options}</select><select multiple at-model="many">${options}</select>`,
  );
  const [one, many] = $$('select');
  expect([one.value, [...many.options].map(({ selected }) => selected)]).toEqual([
    '2',
    [true, false, true],
  ]);
  await choose(one, '3');
  await choose(many, '2');
  expect([state.one, state.many]).toEqual([3, [2]]);
});

test.each(['at-model="pick"', 'at-bind="value: pick"'])(
  '%s shows the right option when options come late',
  async (binding) => {
    const state = await form(
      "{ pick: 'b', all: [] }",
      `<select ${binding} at-for="x in all"><option at-text="x"></option></select><select ${binding}></select>`,
    );
    state.all = ['a', 'b'];
    $$('select')[1].innerHTML = '<optgroup><option>a<option>b</optgroup>';
    await Q.idle();
    expect([state.pick, ...$$('select').map(({ value }) => value)]).toEqual(['b', 'b', 'b']);
  },
);

test('a Date stays a Date', async () => {
  const state = await form("{ day: new Date('2020-02-03') }", '<input type="date" at-model="day">');
  expect($('input').value).toBe('2020-02-03');
  await type($('input'), '2021-04-05');
  expect(state.day).toEqual(new Date('2021-04-05'));
});

test.each([
  ['change', () => fire('input', 'change')],
  ['blur', () => fire('input', 'blur')],
  ['Enter', () => fire('input', new KeyboardEvent('keydown', { key: 'Enter' }))],
  ['submit', () => fire('form', 'submit')],
])('a waiting write is flushed on %s', async (_cause, act) => {
  for (const option of ['lazy', 'debounce-60000']) {
    const state = await form("{ q: '' }", `<input at-model="q; ${option}">`);
    $('input').value = 'typed';
    fire('input', 'input');
    refresh();
    expect([state.q, $('input').value]).toEqual(['', 'typed']);
    act();
    expect(state.q).toBe('typed');
  }
});

test('debounce writes by itself, unless the state has moved on', async () => {
  const state = await form("{ q: '' }", '<input at-model="q; debounce-5">');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  await type($('input'), 'a');
  expect(state.q).toBe('');
  await vi.runAllTimersAsync();
  expect(state.q).toBe('a');
  $('input').value = 'stale';
  fire('input', 'input');
  state.q = 'set';
  await Q.idle();
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  expect([state.q, $('input').value]).toEqual(['set', 'set']);
});

test.each([
  ['<input at-model="a + 1">', 'cannot be assigned to'],
  ['<input at-model="a; lasy">', '"lasy" is not an option'],
  ['<p at-model="a"></p>', 'not a field'],
])('explains %s', async (html, cause) => {
  await form('{ a: 1 }', html);
  expect(takeMessages()).toEqual([expect.stringContaining(cause)]);
});
