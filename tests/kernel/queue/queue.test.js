import { expect, test, vi } from 'vitest';
import {
  Effect,
  Event_,
  Let,
  Ping,
  Q,
  QueuedBlock,
  shared,
  Try_,
} from '../../../src/entries/index.js';
import { takeMessages, takeReports } from '../../support/page.js';

/** A promise to settle by hand. */
function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

test('jobs start in the order queued, in a microtask', async () => {
  const ran = [];
  Q.push(() => {
    ran.push(1);
    Q.push(() => ran.push(3));
  });
  Q.push(() => ran.push(2));
  expect(ran).toEqual([]);
  await null;
  expect(ran).toEqual([1, 2, 3]);
});

test('flush runs what waits, now and only once', async () => {
  const job = vi.fn();
  Q.push(job);
  Q.flush();
  expect(job).toHaveBeenCalledOnce();
  await Q.idle();
  expect(job).toHaveBeenCalledOnce();
});

test('a job that throws or rejects is reported once, and the next runs', async () => {
  const [thrown, rejected, next] = [new Error('thrown'), new Error('rejected'), vi.fn()];
  Q.push(() => {
    throw thrown;
  });
  Q.push(() => Promise.reject(rejected));
  Q.push(next);
  await Q.idle();
  expect(next).toHaveBeenCalledOnce();
  expect(takeReports().map(({ error }) => error)).toEqual([thrown, rejected]);
});

test('an error reaches the console unless its event is cancelled', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const fail = () => Q.push(() => JSON.parse('{'));
  fail();
  await Q.idle();
  expect(logged).not.toHaveBeenCalled();
  window.addEventListener('attune:error', (event) => event.stopPropagation(), {
    capture: true,
    once: true,
  });
  fail();
  await Q.idle();
  expect(logged).toHaveBeenCalledOnce();
  expect(takeMessages()).toHaveLength(1);
  logged.mockRestore();
});

test('a job that awaits holds up no effect, but idle waits for it', async () => {
  const [wait, n, seen] = [gate(), new Let(0), []];
  new Effect(() => seen.push(n.value));
  Q.push(() => wait.then(() => n.value++));
  n.value++;
  await null;
  expect(seen).toEqual([0, 1]);
  setTimeout(wait.open);
  await Q.idle();
  expect(seen).toEqual([0, 1, 2]);
});

test('a lane is taken in order of asking, and other lanes go on', async () => {
  const order = [];
  const first = await Q.fifo();
  const second = Q.fifo().then(({ resume }) => resume(order.push('second')));
  (await Q.unique('other')).resume();
  order.push('other');
  first.resume();
  await second;
  expect(order).toEqual(['other', 'second']);
  expect(shared.lanes.size).toBe(0);
});

test('fifo pings wait for one another', async () => {
  const log = [];
  const ping = new Ping(true, async (first) => {
    log.push(`start ${first}`);
    await new Promise((resolve) => setTimeout(resolve));
    log.push('end');
  });
  ping.fifo();
  await Q.idle();
  expect(log).toEqual(['start true', 'end', 'start false', 'end']);
});

test('waiting unique pings collapse into the last', async () => {
  const [wait, log] = [gate(), []];
  const ping = (name) => new Ping(false, () => log.push(name) && wait);
  ping('running').unique('id');
  Q.flush();
  for (const name of ['dropped', 'last']) ping(name).unique('id');
  ping('other').unique('other id');
  Q.flush();
  wait.open();
  await Q.idle();
  expect(log).toEqual(['running', 'other', 'last']);
});

test('QueuedBlock has equal calls take turns, also after a failure', async () => {
  const [wait, started] = [gate(), []];
  const save = QueuedBlock(async (id) => {
    const count = started.push(id);
    await wait;
    if (count === 1) throw new Error('first');
    return id;
  });
  const calls = Promise.allSettled([save(1), save(1), save(2)]);
  expect(started).toEqual([1, 2]);
  wait.open();
  expect((await calls).map(({ value }) => value)).toEqual([undefined, 1, 2]);
});

test('QueuedBlock compares plain data by content, and all else by identity', () => {
  const [wait, started] = [gate(), []];
  const save = QueuedBlock((given) => started.push(given) && wait);
  const calls = [{ ids: [1] }, { ids: [1] }, { ids: [2] }, new Date(0), new Date(1)];
  calls.forEach((given) => void save(given));
  expect(started).toEqual(calls.toSpliced(1, 1));
  wait.open();
});

test("a listener's first run is within the event, and the next waits for it", async () => {
  const [wait, log] = [gate(), []];
  const listener = Event_.listener((event) => log.push(event) && wait);
  listener('a');
  listener('b');
  expect(log).toEqual(['a']);
  wait.open();
  await Q.idle();
  expect(log).toEqual(['a', 'b']);
});

test('what a listener makes ends with the owner that it was made in', async () => {
  const cleanup = vi.fn();
  let listener;
  const outer = new Effect(() => {
    listener = Event_.listener(() => new Effect(() => cleanup));
  });
  await listener();
  outer.remove$();
  await listener();
  expect(cleanup).toHaveBeenCalledOnce();
});

test('Try_ gives a value or an error', async () => {
  const error = new Error('no');
  expect(Try_.sync(() => 1)).toEqual([1, undefined]);
  expect(Try_.sync(() => JSON.parse('{'))).toEqual([undefined, expect.any(SyntaxError)]);
  expect(await Try_.async(async () => 2)).toEqual([2, undefined]);
  expect(await Try_.async(() => Promise.reject(error))).toEqual([undefined, error]);
  expect((await Try_.async(() => Promise.reject()))[1]).toBeInstanceOf(Error);
});
