import { expect, test } from 'vitest';
import { Q } from '../../../src/entries/index.js';
import { $, $$, click, mount, takeMessages } from '../../support/page.js';

const shown = (selector) => $$(selector).map(({ shadowRoot }) => shadowRoot.textContent);

test('at-component defines a tag with typed props, for the elements before and after it', async () => {
  await mount(`<user-card name="Kim" age="30"></user-card>
    <template at-component="user-card" at-props="{ name: '', age: 0 }"><b at-text="name + (age + 1)"></b><slot></slot></template>
    <user-card></user-card>`);
  expect(shown('user-card')).toEqual(['Kim31', '1']);
  $('user-card').age = 1;
  await Q.idle();
  expect(shown('user-card')).toEqual(['Kim2', '1']);
});

test('rows hand their items to components, which have lists, state and events of their own', async () => {
  const names =
    await mount(`<div at-state="{ teams: [['a'], ['b', 'c']], picked: '' }" at-on="pick: picked = $event.detail" at-for="team in teams">
      <x-team at-bind="people: team"></x-team>
    </div>
    <template at-component="x-team" at-props="{ people: [] }"><p at-state="{ n: 0 }" at-for="one in people"><b at-text="one + n" at-on="click: n++, $dispatch('pick', one)"></b></p></template>`);
  names.teams[0].push('d');
  await click($$('x-team')[1].shadowRoot.querySelector('b'));
  expect([shown('x-team'), names.picked]).toEqual([['a0d0', 'b1c1'], 'b']);
});

test('a component in light DOM may hold itself', async () => {
  await mount(
    `<template at-component="x-down; light" at-props="{ n: 0 }"><b at-text="n"></b><x-down at-if="n > 1" at-bind="n: n - 1"></x-down></template><x-down n="3"></x-down>`,
  );
  expect($('x-down').textContent).toBe('321');
});

test('the same definition may come again, and a changed one keeps the state', async () => {
  const definition = (mark) =>
    `<template at-component="x-again"><b at-state="{ n: 0 }" at-on="click: n++" at-text="n + '${mark}'"></b></template>`;
  await mount(`${definition('?')}<x-again></x-again>`);
  const bold = $('x-again').shadowRoot.querySelector('b');
  document.body.insertAdjacentHTML('beforeend', definition('?'));
  await click(bold);
  expect([bold.isConnected, bold.textContent]).toEqual([true, '1?']);
  document.body.insertAdjacentHTML('beforeend', definition('!'));
  await Q.idle();
  expect(shown('x-again')).toEqual(['1!']);
});

test.each([
  ['<div at-component="x-a"></div>', 'Put the markup in a <template'],
  ['<template at-component="card"></template>', 'lower case and a hyphen'],
  ['<template at-component="x-a; dark"></template>', 'Use light, closed or form'],
  ['<template at-component="x-a" at-props="[]"></template>', 'Write at-props='],
  ['<x-a at-props="{}"></x-a>', 'use at-bind'],
])('%s is reported', async (markup, mend) => {
  await mount(markup);
  expect(takeMessages()).toEqual([expect.stringContaining(mend)]);
});
