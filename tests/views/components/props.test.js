import { expect, test, vi } from 'vitest';
import { html, Q, render, WebComponent } from '../../../src/entries/index.js';
import { $, $$, mount, owned } from '../../support/page.js';

test('the long form needs neither a default nor a type, and other objects are defaults', async () => {
  const onChange = vi.fn();
  const { tagName } = new WebComponent({
    props: {
      label: { reflect: true },
      words: { parse: (text) => text.split(' '), onChange },
      light: { reflect: 0.5 },
      mirror: { reflect: true, size: 2 },
      empty: {},
    },
  });
  await mount(`<${tagName} label="Tea" words="a b"></${tagName}>`);
  const element = $(tagName);
  expect([element.label, element.words, element.light, element.mirror, element.empty]).toEqual([
    'Tea',
    ['a', 'b'],
    { reflect: 0.5 },
    { reflect: true, size: 2 },
    {},
  ]);
  element.label = 'Milk';
  await Q.idle();
  expect([element.getAttribute('label'), onChange.mock.calls.length]).toEqual(['Milk', 1]);
});

test('a tag that is defined late starts with what directives and views had bound', async () => {
  const names = await mount(`<div at-state="{ name: 'Jo' }">
    <x-late at-bind="userName: name; open: false; size: '2'"></x-late></div><main></main>`);
  owned(() => render(html`<x-late userName=${'Kim'} open=${false} size=${2}></x-late>`, $('main')));
  names.name = 'Kim';
  await Q.idle();
  const first = [];
  new WebComponent({
    tagName: 'x-late',
    props: { userName: '', open: true, size: 0 },
    onConnected: ({ element }) => void first.push([element.userName, element.open, element.size]),
  });
  await Q.idle();
  expect(first).toEqual(Array(2).fill(['Kim', false, 2]));
  names.name = 'Al';
  await Q.idle();
  expect($$('x-late').map(({ userName }) => userName)).toEqual(['Al', 'Kim']);
});

test('each element gets a copy of the state, whose getters follow that copy', async () => {
  const menu = Object.freeze(['Assam']);
  const states = [];
  const { tagName } = new WebComponent({
    state: {
      menu,
      cups: new Map([['tea', { count: 1 }]]),
      get total() {
        return this.cups.get('tea').count;
      },
    },
    onConnected: ({ state }) => void states.push(state),
  });
  await mount(`<${tagName}></${tagName}><${tagName}></${tagName}>`);
  states[0].cups.get('tea').count++;
  expect(states.map(({ total }) => total)).toEqual([2, 1]);
  expect(states[0].menu).toBe(menu);
});
