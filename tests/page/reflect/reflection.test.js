import { expect, test } from 'vitest';
import { _, Derived, For, Let, List, Q } from '../../../src/entries/index.js';
import { $, $$, click, mount, owned, texts, type } from '../../support/page.js';

const named = (...args) => owned(() => new Let(...args));

test('writes each target, now and later, and is a name in expressions', async () => {
  const link = named('/a', 'page-link');
  await mount('<a page-link="href;title"></a><b page-link></b><i at-text="pageLink"></i>');
  link.value = '/b';
  document.body.insertAdjacentHTML('beforeend', '<b data-page-link></b>');
  await Q.idle();
  expect([$('a').getAttribute('href'), $('a').title, ...texts('b, i')]).toEqual(
    Array(5).fill('/b'),
  );
});

test('value and checked bind both ways, but a Derived only one', async () => {
  const [text, isOn] = [named('a', 'the-text'), named(false, 'is-on')];
  owned(() => new Derived(() => text.value.length, 'text-size'));
  await mount(
    '<input the-text="value"><input type="checkbox" is-on="checked"><input text-size="value">',
  );
  await type($('input'), 'abc');
  await click('[is-on]');
  await type($('[text-size]'), '9');
  expect([text.value, isOn.value]).toEqual(['abc', true]);
});

test('class takes every form, and leaves other classes alone', async () => {
  const kind = named('a own', 'the-kind');
  await mount('<p class="own" the-kind="class"></p>');
  const seen = [$('p').className];
  for (const next of [['b', null, 'c'], { d: true, b: false }, { class: 'e f' }, null]) {
    kind.value = next;
    await Q.idle();
    seen.push($('p').className);
  }
  expect(seen).toEqual(['own a', 'own b c', 'own d', 'own e f', 'own']);
});

test('the nearest documentScope wins, whichever comes first', async () => {
  await mount('<b who-is></b><div><b who-is></b></div>');
  const inner = named('inner', 'who-is', { documentScope: $('div') });
  named('outer', 'who-is');
  await Q.idle();
  expect(texts('b')).toEqual(['outer', 'inner']);
  inner.unRef();
  await Q.idle();
  expect(texts('b')).toEqual(['outer', 'outer']);
});

test('unRef stops it, and leaves the page as it is', async () => {
  const n = named(1, 'the-count');
  await mount('<b the-count></b>');
  n.unRef();
  n.value++;
  await Q.idle();
  expect(texts('b')).toEqual(['1']);
});

test('never hijacks a real attribute', async () => {
  for (const attr of ['title', 'open', 'for']) named('new', attr);
  await mount(
    '<b title="textContent">old</b><details open>old</details><label for="x">old</label><i data-title>old</i><u open>old</u>',
  );
  expect(texts('body > *')).toEqual(['old', 'old', 'old', 'new', 'new']);
});

test('made-up names differ, and work in their hundreds', async () => {
  const signals = owned(() =>
    Array.from({ length: 150 }, (_item, at) => (at % 2 ? _.l(at) : _.d(() => at))),
  );
  await mount(signals.map(({ attr }) => `<b ${attr}></b>`).join(''));
  expect(texts('b')).toEqual(signals.map((_signal, at) => `${at}`));
});

test('For repeats the first child, and each field reflects by its name', async () => {
  const todos = new List([{ id: 1, label: 'a', isDone: false }]);
  const log = [];
  const childLifeCycleCallback = ({ element, row, index }) => {
    log.push([element.localName, row.id, index]);
    return () => log.push(`-${row.id}`);
  };
  owned(
    () => new For({ listInstance: todos, attr: 'todo-list', key: 'id', childLifeCycleCallback }),
  );
  await mount(
    `<ul todo-list><li id="x"><b label></b><i data-id></i><u note></u><input type="checkbox" is-done="checked"></li><li>sample</li></ul>`,
  );
  todos.push({ id: 2, label: 'b' });
  todos.modify(0, { label: 'z', note: 'late' });
  await click('input');
  expect(texts('li')).toEqual(['z1late', 'b2']);
  expect(todos.value[0].isDone).toBe(true);
  const kept = $$('li')[1];
  todos.replace([{ id: 2, label: 'c' }]);
  await Q.idle();
  expect([$$('li'), kept.textContent]).toEqual([[kept], 'c2']);
  expect(log).toEqual([['li', 1, 0], ['li', 2, 1], '-1']);
});

test('incrementalRender spreads a large insert, and keeps the rows that are there', async () => {
  const rows = new List([{ n: 'kept' }]);
  owned(() => new For({ listInstance: rows, attr: 'slow-list', incrementalRender: true }));
  await mount('<ul slow-list><li n></li></ul>');
  const kept = $('li');
  rows.unshift(...Array.from({ length: 450 }, (_item, n) => ({ n })));
  Q.flush();
  expect($$('li')).toHaveLength(201);
  await Q.idle();
  expect(texts('li')).toEqual(rows.value.map(({ n }) => `${n}`));
  expect($$('li').at(-1)).toBe(kept);
});

test('a late signal shares the classes of an element with at-class', async () => {
  await mount(`<p at-class="'a both'" late-kind="class"></p>`);
  const kind = named('b both', 'late-kind');
  await Q.idle();
  kind.value = 'c';
  await Q.idle();
  expect($('p').className).toBe('a both c');
});
