import { expect, test } from 'vitest';
import { directive, Q } from '../../../src/entries/index.js';
import { $, click, mount, takeMessages, texts } from '../../support/page.js';

directive('letters', {
  order: 'content',
  claims: 'children',
  connect({ value, evaluate, effect, showCopy }) {
    effect(() => {
      for (const letter of evaluate(value)) showCopy({ letter });
    });
  },
});

directive('unless', {
  order: 'presence',
  claims: 'element',
  connect({ value, evaluate, effect, showCopy }) {
    effect(() => {
      if (!evaluate(value)) showCopy();
    });
  },
});

const ROW = '<b at-if="letter" at-text="letter + n" at-on="click: n++"></b>';

test.each([`<p at-letters="word">${ROW}</p>`, `<template at-letters="word">${ROW}</template>`])(
  '%s shows copies with their own variables, until the effect runs again',
  async (html) => {
    const state = await mount(`<div at-state="{ word: 'ab', n: 0 }">${html}</div>`);
    await click('b');
    expect(texts('b')).toEqual(['a1', 'b1']);
    state.word = 'c';
    await Q.idle();
    expect(texts('b')).toEqual(['c1']);
    await mount(document.body.innerHTML);
    expect(texts('b')).toEqual(['a0', 'b0']);
  },
);

test('a directive that claims its element shows it and takes it away', async () => {
  const state = await mount(`<div at-state="{ done: true, user: null }">
    <p at-unless="done" at-text="user.name"></p></div>`);
  const seen = [texts('p')];
  for (const change of [
    { done: false, user: { name: 'a' } },
    { done: true, user: null },
  ]) {
    Object.assign(state, change);
    await Q.idle();
    seen.push(texts('p'));
  }
  expect(seen).toEqual([[], ['a'], []]);
});

test('a copy that a handler made stays until it is removed', async () => {
  let show;
  directive('toast', ({ showCopy }) => void (show = showCopy));
  await mount('<template at-toast><p at-text="note"></p></template>');
  const [one, two] = [show({ note: 1 }), show({ note: 2 })];
  one.remove();
  expect(texts('p')).toEqual(['2']);
  expect(two.elements).toEqual([$('p')]);
});

test('a directive with no pattern is told what to claim', async () => {
  directive('plain', ({ showCopy }) => void showCopy());
  await mount('<p at-plain></p>');
  expect(takeMessages()).toEqual([expect.stringContaining("claims: 'children'")]);
});

test('a directive that comes late takes over markup that is bound already', async () => {
  const state = await mount(
    '<div at-state="{ n: 0 }"><p at-twice at-bind="title: n"><b at-if="n" at-text="n"></b></p></div>',
  );
  directive('twice', {
    order: 'presence',
    claims: 'element',
    connect: ({ showCopy }) => void [showCopy(), showCopy()],
  });
  await Q.idle();
  state.n = 7;
  await Q.idle();
  expect(texts('p')).toEqual(['7', '7']);
});
