import { expect, test } from 'vitest';
import { mount, takeMessages, texts } from '../../support/page.js';

const ID = `<b at-text="$id('field')"></b>`;

test('$id is the same within a widget, and differs between widgets, rows and names', async () => {
  await mount(`<div at-state="{ on: true }">${ID}<p at-derived="x: 1">${ID}</p><p at-if="on">${ID}</p>
    <b at-text="$id('other')"></b><p at-state="{}">${ID}</p><ul at-for="n in 2"><li>${ID}${ID}</li></ul></div>`);
  const [own, derived, branch, other, inner, first, firstAgain, second] = texts('b');
  expect([derived, branch, firstAgain]).toEqual([own, own, first]);
  expect(new Set([own, other, inner, first, second]).size).toBe(5);
});

test('$id passes over an id that the page has', async () => {
  await mount(`<div at-state="{}">${ID}</div>`);
  const taken = texts('b')[0].replace(/\d+$/, (number) => Number(number) + 1);
  await mount(`<div at-state="{}" id="${taken}">${ID}</div>`);
  expect(texts('b')[0]).toMatch(/^field-\d+$/);
  expect(texts('b')[0]).not.toBe(taken);
});

test('$id with no name says how to write it', async () => {
  await mount('<b at-text="$id()"></b>');
  expect(takeMessages()).toEqual([expect.stringContaining("Write $id('panel')")]);
});
