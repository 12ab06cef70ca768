import { expect, test } from 'vitest';
import { Q } from '../../../src/entries/index.js';
import { $, $$, click, mount, takeMessages, texts } from '../../support/page.js';

test('shows one branch of a chain, of elements and templates', async () => {
  const state = await mount(`<div at-state="{ n: 0 }"><p at-if="n === 0">none</p>
    <!-- a note --> <template at-else="n === 1"><p>one</p><p>only</p></template> <p at-else at-text="n"></p></div>`);
  const seen = [texts('p')];
  for (const n of [1, 2, 3, 0]) {
    state.n = n;
    await Q.idle();
    seen.push(texts('p'));
  }
  expect(seen).toEqual([['none'], ['one', 'only'], ['2'], ['3'], ['none']]);
});

test("keeps the page's own element at first, and leaves no element when off", async () => {
  document.body.innerHTML = '<div at-state="{ on: true }"><p at-if="on"></p></div>';
  const original = $('p');
  await Q.idle();
  expect($('p')).toBe(original);
  original.setAttribute('at-if', '!on');
  await Q.idle();
  expect($$('div *')).toEqual([]);
});

test('no binding of a branch runs once its condition has failed', async () => {
  const state = await mount(`<div at-state="{ user: { name: 'a' }, tick: 0 }">
    <p at-if="!user">nobody</p><p at-else="user.name" at-text="tick + user.name"></p></div>`);
  state.tick++;
  state.user = null;
  await Q.idle();
  expect(texts('p')).toEqual(['nobody']);
});

test('the condition is in the outer scope, and state starts afresh each time', async () => {
  const state = await mount(`<div at-state="{ on: true }">
    <p at-state="{ on: false, n: 0 }" at-if="on" at-on="click: n++" at-text="n"></p></div>`);
  await click('p');
  expect(texts('p')).toEqual(['1']);
  for (const on of [false, true]) {
    state.on = on;
    await Q.idle();
  }
  expect(texts('p')).toEqual(['0']);
});

test('guards a list or a portal on the same template', async () => {
  const state =
    await mount(`<div at-state="{ on: false }"><template at-if="on" at-for="x in 2"><p at-text="x"></p></template>
    <template at-if="on" at-portal="aside"><p>far</p></template></div><aside></aside>`);
  const seen = [texts('p')];
  for (const on of [true, false]) {
    state.on = on;
    await Q.idle();
    seen.push(texts('p'));
  }
  expect(seen).toEqual([[], ['1', '2', 'far'], []]);
});

test('an element stays for good when its at-if is removed', async () => {
  const state = await mount('<div at-state="{ on: true }"><p at-if="on" at-text="on"></p></div>');
  $('p').removeAttribute('at-if');
  await Q.idle();
  state.on = false;
  await Q.idle();
  expect(texts('p')).toEqual(['false']);
});

test('reports an at-else with no at-if', async () => {
  await mount('<p at-if="true"></p><hr><p at-else></p>');
  expect(takeMessages()).toEqual([expect.stringContaining('straight after an at-if')]);
});

test('a condition that throws shows neither branch', async () => {
  await mount('<p at-if="null.x">a</p><p at-else>b</p>');
  expect(texts('p')).toEqual([]);
  expect(takeMessages()).toEqual([expect.stringContaining('at-if="null.x"')]);
});

test("a template's other directives come and go with its content", async () => {
  const state = await mount(`<div at-state="{ on: false, runs: 0 }">
    <template at-if="on" at-state="{ n: 5 }" at-init="runs++"><p at-text="n" at-on="click: n++"></p></template><p at-else>off</p></div>`);
  const seen = [[state.runs, texts('p')]];
  for (const on of [true, false, true]) {
    await click('p');
    state.on = on;
    await Q.idle();
    seen.push([state.runs, texts('p')]);
  }
  expect(seen).toEqual([
    [0, ['off']],
    [1, ['5']],
    [1, ['off']],
    [2, ['5']],
  ]);
});
