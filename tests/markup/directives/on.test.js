import { expect, test, vi } from 'vitest';
import { provide, Q } from '../../../src/entries/index.js';
import { $, click, mount, owned, takeMessages } from '../../support/page.js';

const withLog = (html) => mount(`<div at-state="{ log: [] }">${html}</div>`);

function fire(target, type, init) {
  const event = Object.assign(new Event(type, { bubbles: true, cancelable: true }), init);
  target.dispatchEvent(event);
  return event;
}

const press = (key, init) =>
  $('input').dispatchEvent(new KeyboardEvent('keydown', { key, ...init }));

test('a piece with no label continues the handler, and a bare function gets the event', async () => {
  const handler = vi.fn();
  owned(() => provide({ handler }));
  const { log } = await withLog(
    `<p at-on="click: log.push(1); log.push($event.type); htmx:afterSwap: handler"></p>`,
  );
  await click('p');
  expect(log).toEqual([1, 'click']);
  const event = fire($('p'), 'htmx:afterSwap');
  expect(handler).toHaveBeenCalledExactlyOnceWith(event);
});

test('self, stop, once, capture, window and document', async () => {
  const { log } =
    await withLog(`<p at-on="a self: log.push('self'); a capture: log.push('capture'); a: log.push('bubble');
    b window: log.push('window'); b document once: log.push('once')"><b at-on="a stop: log.push('stop')"></b><i></i></p>`);
  for (const tag of ['b', 'i']) fire($(tag), 'a');
  for (const target of [document, document]) fire(target, 'b');
  expect(log).toEqual(['capture', 'stop', 'capture', 'bubble', 'once', 'window', 'window']);
});

test('prevent acts at once under debounce, and needs no expression', async () => {
  const { log } = await withLog(
    `<p at-on="a prevent debounce-5: log.push($event.n)"></p><form at-on="submit prevent"></form>`,
  );
  expect([1, 2].map((n) => fire($('p'), 'a', { n }).defaultPrevented)).toEqual([true, true]);
  expect(fire($('form'), 'submit').defaultPrevented).toBe(true);
  expect(log).toEqual([]);
  await vi.waitFor(() => expect(log).toEqual([2]));
});

test('throttle lets the first through, and then one for each period', async () => {
  const { log } = await withLog('<p at-on="a throttle-100: log.push($event.at)"></p>');
  for (const at of [0, 50, 100, 199]) {
    vi.spyOn(performance, 'now').mockReturnValue(at);
    fire($('p'), 'a', { at });
  }
  vi.restoreAllMocks();
  expect(log).toEqual([0, 100]);
});

test('keys match with exactly their modifiers, and not in an IME word or from autofill', async () => {
  const { log } = await withLog(
    `<input at-on="keydown enter esc: log.push($event.key); keydown ctrl enter: log.push('send'); keydown shift+up: log.push('up')">`,
  );
  press('Enter', { isComposing: true });
  press('Enter', { keyCode: 229 });
  fire($('input'), 'keydown');
  press('Enter', { shiftKey: true });
  press('ArrowUp');
  expect(log).toEqual([]);
  press('Enter');
  press('Escape');
  press('Enter', { ctrlKey: true });
  press('ArrowUp', { shiftKey: true });
  expect(log).toEqual(['Enter', 'Escape', 'send', 'up']);
});

test.each([
  ['click prevnt: f()', '"prevnt" is not a key or a modifier'],
  ['click.prevent: f()', 'Write "click prevent"'],
  ['open = true', 'Write it like "click: open = true"'],
  ['click left: f()', 'Use it with keydown'],
  ['click: a(), keydown: b()', 'not with a comma'],
  ['click: a, keydown enter: b', 'not with a comma'],
  ['click: a()\n keydown enter: b()', 'or a line break'],
  ['input debounce-soon: f()', 'Write milliseconds'],
  ['onclick: f()', 'with no "on"'],
  ['f()', 'Write it like "click: open = true"'],
  ['click', 'Write it like "click: open = true"'],
])('explains at-on="%s"', async (value, mend) => {
  await mount(`<p at-on="${value}"></p>`);
  expect(takeMessages()).toEqual([expect.stringContaining(mend)]);
});

test("a browser's global is said to be out of reach, not misspelt", async () => {
  await mount('<p at-on="click: location.reload()"></p>');
  await click('p');
  expect(takeMessages()).toEqual([expect.stringContaining('It is out of reach')]);
});

test('a handler that throws or rejects is reported each time', async () => {
  owned(() => provide({ reject: () => Promise.reject(new Error('late')) }));
  await mount('<p at-on="click: nope()"></p><b at-on="click: reject()"></b>');
  for (const tag of ['p', 'p', 'b']) await click(tag);
  expect(takeMessages().map((message) => /nope" is not defined|late/.test(message))).toEqual([
    true,
    true,
    true,
  ]);
});

test('outside tells a hidden menu without checkVisibility, as Safari 17 must', async () => {
  const state =
    await mount(`<div at-state="{ open: false }"><button at-on="click: open = true"></button>
    <p at-show="open" at-on="click outside: open = false"></p></div>`);
  expect($('p').checkVisibility).toBeUndefined();
  await click('button');
  expect(state.open).toBe(true);
  await click('div');
  expect(state.open).toBe(false);
});

test('a dropped row hears nothing more, on its element or on the window', async () => {
  const names = await mount(`<ul at-state="{ log: [], rows: [1] }" at-for="row in rows">
    <li at-on="a prevent: log.push('a'); b window: log.push('b')"></li></ul>`);
  const row = $('li');
  const removeListener = vi.spyOn(window, 'removeEventListener');
  fire(row, 'a');
  names.rows = [];
  await Q.idle();
  expect(fire(row, 'a').defaultPrevented).toBe(false);
  fire(window, 'b');
  expect(names.log).toEqual(['a']);
  expect(removeListener.mock.calls.map(([type]) => type)).toEqual(['b']);
  removeListener.mockRestore();
});

test('an element that outlives its branch gathers no listeners', async () => {
  const { log } = await withLog('<div><p at-if="true" at-on="a: log.push(1)"></p></div>');
  const element = $('p');
  const [added, removed] = ['add', 'remove'].map((verb) =>
    vi.spyOn(element, `${verb}EventListener`),
  );
  for (let round = 0; round < 3; round++) {
    // As a morph does, which keeps the element and drops the branch's markers.
    for (const node of [element.previousSibling, element.nextSibling]) node.remove();
    await Q.idle();
  }
  expect($('p')).toBe(element);
  expect(added.mock.calls.length).toBe(removed.mock.calls.length);
  fire(element, 'a');
  expect(log).toEqual([1]);
});

test('an element that is lent to one branch after another gathers no listeners', async () => {
  const button = document.createElement('button');
  button.setAttribute('at-on', 'a: log.push(1)');
  const [added, removed] = ['add', 'remove'].map((verb) =>
    vi.spyOn(button, `${verb}EventListener`),
  );
  const store = owned(() => provide({ button, isOn: false }));
  await withLog('<p at-if="isOn" at-init="$el.append(button)"></p>');
  for (let round = 0; round < 6; round++) {
    store.isOn = !store.isOn;
    await Q.idle();
  }
  expect([added.mock.calls.length, removed.mock.calls.length]).toEqual([3, 3]);
});
