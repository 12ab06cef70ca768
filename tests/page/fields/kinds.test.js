import { expect, test } from 'vitest';
import { provide, Q, WebComponent } from '../../../src/entries/index.js';
import { $, $$, click, mount, owned, takeMessages, type } from '../../support/page.js';

const form = (state, html) => mount(`<form at-state="${state}">${html}</form>`);
const fire = (target, name) => target.dispatchEvent(new Event(name, { bubbles: true }));

async function choose(index) {
  $('select').selectedIndex = index;
  fire($('select'), 'change');
  await Q.idle();
}

test('a word can be chosen among numbers, which stay numbers', async () => {
  const state = await form(
    '{ size: 10 }',
    '<select at-model="size"><option>10<option>all<option value="">none</select>',
  );
  const seen = [];
  for (const index of [1, 0, 2]) {
    await choose(index);
    seen.push([state.size, $('select').selectedIndex]);
  }
  expect(seen).toEqual([
    ['all', 1],
    [10, 0],
    [null, 2],
  ]);
});

test.each([
  ["'all'", '{ id: 2 }', { id: 2 }],
  ["'all'", '2', 2],
  ["'1'", '2', '2'],
])('with the state %s, an option bound to %s gives %o', async (initial, bound, expected) => {
  const state = await form(
    `{ pick: ${initial} }`,
    `<select at-model="pick"><option>all<option at-bind="value: ${bound}"></select>`,
  );
  await choose(1);
  expect([state.pick, $('select').selectedIndex]).toEqual([expected, 1]);
});

test('a reset empties the state of radios that have no default', async () => {
  const state = await form("{ size: 's' }", '<input type="radio" value="s" at-model="size">');
  $('form').reset();
  await Q.idle();
  expect(state.size).toBe('');
});

test('a bound progress with no value has none', async () => {
  const state = await form('{ done: undefined }', '<progress at-bind="value: done"></progress>');
  const seen = [$('progress').position];
  for (const done of [0.5, null]) {
    state.done = done;
    await Q.idle();
    seen.push($('progress').position);
  }
  expect(seen).toEqual([-1, 0.5, -1]);
});

test('text that waits goes to the record that it was typed for', async () => {
  const state = await form(
    "{ notes: [{ text: 'a' }, { text: 'b' }], at: 0 }",
    '<input at-model="notes[at].text; lazy">',
  );
  await type($('input'), 'typed');
  state.at = 1;
  await Q.idle();
  expect([state.notes, $('input').value]).toEqual([[{ text: 'typed' }, { text: 'b' }], 'b']);
});

test('text that waits in a removed row overwrites no other item', async () => {
  const state = await form(
    "{ tags: ['a', 'b'] }",
    '<p at-for="tag in tags"><input at-model="tag; lazy"></p>',
  );
  await type($('input'), 'typed');
  state.tags.shift();
  await Q.idle();
  expect(state.tags).toEqual(['b']);
});

test('text that was typed before the variable came is kept', async () => {
  await mount('<input at-model="late">');
  await type($('input'), 'typed');
  takeMessages();
  const state = owned(() => provide({ late: 'default' }));
  await Q.idle();
  expect([state.late, $('input').value]).toEqual(['typed', 'typed']);
});

test('a control that is defined late gets its value, and is read whatever it calls its event', async () => {
  const state = await form('{ stars: 2 }', '<late-stars at-model="stars"></late-stars>');
  class Stars extends HTMLElement {
    #value = 0;
    connectedCallback() {
      this.addEventListener('click', () => this.#value++);
    }
    get value() {
      return this.#value;
    }
    set value(value) {
      this.#value = value;
    }
  }
  customElements.define('late-stars', Stars);
  await Q.idle();
  await click('late-stars');
  expect([state.stars, Object.hasOwn($('late-stars'), 'value')]).toEqual([3, false]);
});

test("a component's value and checked go both ways with no event, defined early or late", async () => {
  new WebComponent({ tagName: 'own-tags', props: { value: [] }, onConnected() {} });
  const state = await form(
    "{ tags: ['a'], on: true }",
    '<own-tags at-model="tags"></own-tags><own-switch at-model="on"></own-switch>',
  );
  new WebComponent({ tagName: 'own-switch', props: { checked: false }, onConnected() {} });
  state.tags.push('b');
  await Q.idle();
  const [tags, toggle] = $$('[at-model]');
  expect([tags.value, toggle.checked]).toEqual([['a', 'b'], true]);
  tags.value.push('c');
  toggle.checked = false;
  await Q.idle();
  expect([state.tags, state.on]).toEqual([['a', 'b', 'c'], false]);
});
