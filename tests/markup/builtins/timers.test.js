import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Q } from '../../../src/entries/index.js';
import { $, click, mount } from '../../support/page.js';

beforeEach(() =>
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] }),
);
afterEach(() => vi.useRealTimers());

const page = (steps) =>
  mount(
    `<div at-state="{ shown: true, runs: 0 }"><p at-if="shown"><button at-on="click: ${steps}"></button></p></div>`,
  );

async function runsOf(state) {
  await vi.advanceTimersByTimeAsync(1000);
  await Q.idle();
  return state.runs;
}

test.each([
  'shown = false; setTimeout(() => runs++, 100)',
  'setTimeout(() => runs++, 100); $el.remove()',
  'shown = false; $nextTick(() => runs++)',
  'shown = false; await $nextTick(); setTimeout(() => runs++, 100)',
  'setTimeout(() => runs++, 100); await $nextTick(); await 1; shown = false',
  'shown = false; setTimeout(() => setTimeout(() => runs++, 100), 100)',
  'setTimeout(() => shown = false, 50); setTimeout(() => runs++, 100)',
])('a handler that removes its own element is not cut short: %s', async (steps) => {
  const state = await page(steps);
  await click('button');
  expect(await runsOf(state)).toBe(1);
  expect($('button')).toBe(null);
});

test.each([
  'shown = false; setInterval(() => runs++, 100)',
  'shown = false; await $nextTick(); setInterval(() => runs++, 100)',
  'shown = false; const id = setTimeout(() => runs++, 100); $nextTick(() => clearTimeout(id))',
])('nothing runs after: %s', async (steps) => {
  const state = await page(steps);
  await click('button');
  expect(await runsOf(state)).toBe(0);
});

test('a timeout ends when something else removes its element', async () => {
  const state = await page('setTimeout(() => runs++, 100)');
  await click('button');
  state.shown = false;
  expect(await runsOf(state)).toBe(0);
});

test('a timeout that has outlived its element ends with what was around that', async () => {
  const seen = [];
  const state = await page('shown = false; setTimeout(runs, 100)');
  state.runs = () => seen.push('ran');
  await click('button');
  $('div').remove();
  await vi.advanceTimersByTimeAsync(1000);
  expect(seen).toEqual([]);
});
