import { expect, test, vi } from 'vitest';
import { _, $, Derived, Effect, Let, List, Q } from '../../../src/entries/index.js';
import { takeMessages } from '../../support/page.js';

test('many writes make one run, and prev is the value before', async () => {
  const [n, seen] = [new Let(0), []];
  new $((first) => seen.push([first, n.value]));
  n.value = 1;
  n.value = 2;
  await Q.idle();
  expect(seen).toEqual([
    [true, 0],
    [false, 2],
  ]);
  expect(n.prev).toBe(1);
});

test('call$ notifies, and remove$, removeAll$ and peek do not subscribe', async () => {
  const n = Let.dataOnly(0);
  const [one, two, peeker] = [vi.fn(() => n.value), vi.fn(() => n.value), vi.fn(() => n.peek())];
  const effect = new Effect(one);
  new Effect(two);
  new Effect(peeker);
  n.remove$(effect);
  n.call$();
  await Q.idle();
  n.removeAll$();
  n.value++;
  await Q.idle();
  expect([one, two, peeker].map(({ mock }) => mock.calls.length)).toEqual([1, 2, 1]);
});

test('a Derived is read-only', () => {
  expect(() => (_.dD(() => 1).value = 2)).toThrow(TypeError);
});

test('of async runs the newest wins, older ones are aborted, and the last value stays', async () => {
  const [id, runs] = [new Let(1), []];
  const user = new Derived(({ signal }) => {
    const { value } = id;
    return new Promise((resolve) => runs.push({ signal, answer: () => resolve(`user ${value}`) }));
  });
  const seen = [];
  new Effect(() => seen.push([user.value, user.pending]));
  runs[0].answer();
  await Q.idle();
  for (const next of [2, 3]) {
    id.value = next;
    Q.flush();
  }
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
  runs[2].answer();
  await Q.idle();
  runs[1].answer();
  await Q.idle();
  expect(seen).toEqual([
    [undefined, true],
    ['user 1', false],
    ['user 1', true],
    ['user 3', false],
  ]);
});

test('a rejection is in .error, and is reported only if nobody looks there', async () => {
  const isBroken = new Let(true);
  const make = () => new Derived(async () => (isBroken.value ? JSON.parse('{') : 'fine'));
  const [shown, unseen] = [make(), make()];
  new Effect(() => [shown.error, unseen.value]);
  await Q.idle();
  expect(shown.error).toBeInstanceOf(SyntaxError);
  expect(takeMessages()).toHaveLength(1);
  isBroken.value = false;
  await Q.idle();
  expect([shown.error, shown.value]).toEqual([undefined, 'fine']);
});

test('after an await, only track subscribes', async () => {
  const [tracked, ignored, seen] = [new Let('a'), new Let(0), []];
  new Effect(async (_first, { track }) => {
    await null;
    seen.push(track(tracked) + ignored.value);
  });
  for (const write of [
    () => {},
    () => ignored.value++,
    () => (tracked.value = 'b'),
    () => (tracked.value = 'c'),
  ]) {
    write();
    await Q.idle();
  }
  expect(seen).toEqual(['a0', 'b1', 'c1']);
});

test("an async effect's cleanup runs, even if the effect ended first", async () => {
  const cleanup = vi.fn();
  new Effect(async () => cleanup).remove$();
  await Q.idle();
  expect(cleanup).toHaveBeenCalledOnce();
});

test('map, text, debounce, subscribe and until', async () => {
  const [n, seen, settled] = [new Let(1), [], []];
  const label = Derived.text`${n} × 2 = ${n.map((value) => value * 2)}${null}`;
  const stop = label.subscribe((text) => seen.push(text));
  n.debounce(5).subscribe((value) => settled.push(value));
  const big = n.until((value) => value > 2);
  for (const next of [2, 3]) {
    n.value = next;
    Q.flush();
    stop();
  }
  await Q.idle();
  expect(seen).toEqual(['1 × 2 = 2', '2 × 2 = 4']);
  await vi.waitFor(() => expect(settled).toEqual([1, 3]));
  expect(await big).toBe(3);
});

test('an effect may settle by itself, but one that keeps waking itself is stopped', async () => {
  const [settling, looping] = [new Let(0), new Let(0)];
  new Effect(() => settling.value < 90 && settling.value++);
  new Effect(() => looping.value++);
  await Q.idle();
  expect(settling.value).toBe(90);
  expect(looping.value).toBeLessThan(103);
  expect(takeMessages()).toEqual([expect.stringContaining('woke itself 100 times')]);
});

test('two effects that keep waking each other are stopped', async () => {
  const [a, b] = [new Let(0), new Let(0)];
  new Effect(() => (b.value = a.value + 1));
  new Effect(() => (a.value = b.value + 1));
  await Q.idle();
  expect(takeMessages()).toEqual([expect.stringContaining('woke itself')]);
});

test('a chain of 1,000 derived values is within the limits', async () => {
  const [start, seen] = [new Let(0), []];
  let last = start;
  for (let at = 0; at < 1000; at++) last = last.map((value) => value + 1);
  const stop = last.subscribe((value) => seen.push(value));
  start.value = 1;
  await Q.idle();
  stop();
  expect(seen).toEqual([1000, 1001]);
});

test('a List has the methods of an array, but slice removes', async () => {
  const [list, seen] = [new List([3, 1]), []];
  list.subscribe((rows) => seen.push(rows.join('')));
  const steps = [
    () => list.push(2, 4),
    () => list.sort().reverse().value[0],
    () => list.swap(0, 3),
    () => list.slice(1, 3),
    () => list.unshift(7),
    () => list.modify(1, 5),
    () => [list.pop(), list.shift()],
    () => list.splice(0, 1, 8, 9),
    () => list.replace([6]),
    () => list.push(),
  ];
  const results = steps.map((step) => [step(), Q.flush()][0]);
  expect(seen).toEqual(['31', '3124', '4321', '1324', '14', '714', '754', '5', '89', '6']);
  expect(results).toEqual([4, 4, undefined, [3, 2], 3, undefined, [4, 7], [5], undefined, 1]);
  expect(() => list.swap(0, 5)).toThrow('no row 5');
});

test('modify wakes the readers of that field alone', async () => {
  const list = new List([{ a: 1, b: 1 }]);
  const [row] = list.value;
  const readers = [vi.fn(() => row.a), vi.fn(() => row.b), vi.fn(() => list.value)];
  for (const reader of readers) new Effect(reader);
  list.modify(0, { a: 2 });
  await Q.idle();
  expect(readers.map(({ mock }) => mock.calls.length)).toEqual([2, 1, 1]);
});

test('100,000 rows can be pushed at once', () => {
  const [list, rows] = [new List(), Array(100_000).fill(0)];
  expect([list.push(...rows), list.value.push(...rows)]).toEqual([100_000, 200_000]);
});
