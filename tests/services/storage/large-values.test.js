import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DefineStorage } from '../../../src/entries/index.js';
import { flush } from '../../../src/kernel/queue/jobs.js';
import { owned } from '../../support/page.js';

let rows;
let reads;
let setItem;

const savedTitle = () => JSON.parse(localStorage.getItem('attune:rows'))?.value[0].title;

function type(keys, gap) {
  for (const key of keys) {
    rows.value[0].title += key;
    flush();
    vi.advanceTimersByTime(gap);
  }
}

beforeEach(() => {
  localStorage.clear();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const many = Array.from({ length: 1000 }, (_, id) => ({ id, title: '', tags: ['a'] }));
  rows = owned(() => new DefineStorage({ local: { rows: many } })).data.local.rows;
  // Whoever walks the array has to read this.
  rows.value.push({
    get probe() {
      reads++;
      return 0;
    },
  });
  flush();
  vi.runAllTimers();
  reads = 0;
  setItem = vi.spyOn(Storage.prototype, 'setItem');
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('typing neither walks nor writes a large value, and a pause saves it once', () => {
  type('abcdefghij', 200);
  expect([reads, setItem.mock.calls.length]).toEqual([0, 0]);
  vi.runAllTimers();
  expect([reads, setItem.mock.calls.length, savedTitle()]).toEqual([1, 1, 'abcdefghij']);
});

test('typing that never pauses is saved every three seconds', () => {
  type('x'.repeat(60), 100);
  expect([setItem.mock.calls.length, savedTitle().length]).toEqual([2, 60]);
});

test('a row that came during the wait is watched after it', () => {
  rows.value.unshift({ title: '' });
  flush();
  vi.runAllTimers();
  type('a', 1000);
  expect(savedTitle()).toBe('a');
});

test('hiding the page saves at once, and so does each change after that', () => {
  type('a', 0);
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  document.dispatchEvent(new Event('visibilitychange'));
  expect(savedTitle()).toBe('a');
  type('b', 0);
  expect(savedTitle()).toBe('ab');
});
