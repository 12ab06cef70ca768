import { expect, test } from 'vitest';
import { Q } from '../../../src/entries/index.js';
import { $, mount, takeMessages, texts } from '../../support/page.js';

async function change(state, patch) {
  Object.assign(state, patch);
  await Q.idle();
}

test('at-text shows nothing for null and undefined, and all else as text', async () => {
  await mount(
    ['null', 'undefined', '0', 'false', "'<i>'"]
      .map((value) => `<b at-text="${value}">x</b>`)
      .join(''),
  );
  expect(texts('b')).toEqual(['', '', '0', 'false', '<i>']);
});

test('at-html takes only unsafeHTML for markup, and binds it only when asked', async () => {
  await mount(`<div at-state="{ body: '<b at-text=1>raw</b>' }"><p at-html="body"></p>
    <p at-html="unsafeHTML(body)"></p><p at-html="unsafeHTML(body, { bind: true })"></p></div>`);
  expect(texts('p')).toEqual(['<b at-text=1>raw</b>', 'raw', '1']);
});

test('at-html binds again when only the option changes, and shows text after markup', async () => {
  const state = await mount(
    `<p at-state="{ bind: false, on: true }" at-html="on ? unsafeHTML('<b at-text=1></b>', { bind }) : 'text'"></p>`,
  );
  await change(state, { bind: true });
  expect(texts('b')).toEqual(['1']);
  await change(state, { on: false });
  expect($('p').innerHTML).toBe('text');
});

test('at-bind writes attributes, and prints booleans only where they are values', async () => {
  const state = await mount(
    `<button at-state="{ v: true }" at-bind="disabled: v; aria-expanded: v; draggable: v; data-x: v"></button>`,
  );
  const read = () =>
    ['disabled', 'aria-expanded', 'draggable', 'data-x'].map((name) =>
      $('button').getAttribute(name),
    );
  expect(read()).toEqual(['', 'true', 'true', '']);
  await change(state, { v: false });
  expect(read()).toEqual([null, 'false', 'false', null]);
  await change(state, { v: null });
  expect(read()).toEqual([null, null, null, null]);
});

test("at-bind sets live properties, and a custom element's own", async () => {
  customElements.define(
    'own-props',
    class extends HTMLElement {
      itemList = null;
    },
  );
  await mount(`<input at-bind="value: 5; checked: 1; indeterminate: true; scrollTop: 3; list: 'l'">
    <own-props at-bind="item-list: [1]; other: 'x'"></own-props><svg at-bind="viewBox: '0 0 1 1'"></svg>`);
  expect($('input')).toMatchObject({
    value: '5',
    checked: true,
    indeterminate: true,
    scrollTop: 3,
  });
  expect($('input').getAttributeNames()).toEqual(['at-bind', 'list']);
  expect([$('own-props').itemList, $('own-props').getAttribute('other')]).toEqual([[1], 'x']);
  expect($('svg').getAttribute('viewBox')).toBe('0 0 1 1');
});

test('one failing entry leaves the others working', async () => {
  await mount(`<p at-bind="id: null.x; title: 'fine'"></p>`);
  expect($('p').title).toBe('fine');
  expect(takeMessages()).toHaveLength(1);
});

test('at-class and at-style take entries or one expression, and touch only what they name', async () => {
  const state = await mount(`<div at-state="{ on: true, px: 2 }">
    <p class="own" at-class="a b: on; md:flex: !on" style="color: red" at-style="--Size: px + 'px'; margin-top: on && '1px'"></p>
    <b class="own" at-class="on ? 'x' : 'y'" at-style="on ? { fontWeight: 'bold' } : 'top: 1px'"></b></div>`);
  const read = () => [$('p'), $('b')].flatMap(({ className, style }) => [className, style.cssText]);
  expect(read()).toEqual([
    'own a b',
    'color: red; --Size: 2px; margin-top: 1px;',
    'own x',
    'font-weight: bold;',
  ]);
  $('p').classList.add('foreign');
  await change(state, { on: false });
  expect(read()).toEqual(['own foreign md:flex', 'color: red; --Size: 2px;', 'own y', 'top: 1px;']);
});

test("at-show takes over from hidden, and keeps the element's own display", async () => {
  const state = await mount(
    '<p at-state="{ on: true }" at-show="on" hidden style="display: flex"></p>',
  );
  expect([$('p').hidden, $('p').style.display]).toEqual([false, 'flex']);
  await change(state, { on: false });
  expect($('p').style.display).toBe('none');
  await change(state, { on: true });
  expect($('p').style.cssText).toBe('display: flex;');
});

test('a directive that is changed or removed in place takes back its classes and hiding', async () => {
  await mount('<p at-text="1" at-class="a: true" at-show="false"></p>');
  $('p').setAttribute('at-text', '2');
  $('p').setAttribute('at-class', 'b: true');
  $('p').removeAttribute('at-show');
  await Q.idle();
  expect([$('p').textContent, $('p').className, $('p').style.display]).toEqual(['2', 'b', '']);
});

test('a removed at-bind takes back its attributes, but not one that was rewritten', async () => {
  await mount(`<a at-bind="href: '/a'; title: 'a'; class: 'a'"></a>`);
  $('a').removeAttribute('at-bind');
  $('a').title = 'own';
  await Q.idle();
  expect([$('a').getAttribute('href'), $('a').title, $('a').className]).toEqual([null, 'own', '']);
});

test("at-bind does not subscribe to a component's prop", async () => {
  await mount(`<template at-component="bound-list" at-props="{ items: [] }"></template>`);
  await mount('<bound-list at-bind="items: [1, 2]"></bound-list>');
  $('bound-list').items = [3];
  await Q.idle();
  expect($('bound-list').items).toEqual([3]);
});

test('a class that several entries name is on while any of them holds', async () => {
  const names = await mount(
    '<p at-state="{ a: true, b: false }" class="own" at-class="btn x: a; btn y: b"></p>',
  );
  const seen = [];
  for (const patch of [{}, { b: true }, { a: false }, { b: false }]) {
    await change(names, patch);
    seen.push($('p').className);
  }
  expect(seen).toEqual(['own btn x', 'own btn x y', 'own btn y', 'own']);
});

test('an entry that fails leaves the other classes working, also where entries overlap', async () => {
  await mount('<p at-state="{ user: null }" at-class="on big: user.admin; on: 0; open: 1"></p>');
  expect($('p').className).toBe('open');
  expect(takeMessages()).toEqual([expect.stringContaining('Cannot read "admin"')]);
});
