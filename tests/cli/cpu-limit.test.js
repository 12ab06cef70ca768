// @vitest-environment node
import { afterEach, expect, test, vi } from 'vitest';
import { withCpuLimit } from '../../src/cli/build/cpu-limit.js';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Starts so many endless pieces of work, and gives their signals and a way to let time pass. */
function started(count, seconds) {
  vi.useFakeTimers();
  let user = 0;
  vi.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user }));
  const signals = [];
  const { promise, resolve } = deferred();
  const works = Array.from({ length: count }, () =>
    withCpuLimit(seconds, (signal) => {
      signals.push(signal);
      return promise;
    }),
  );
  return {
    aborted: () => signals.map(({ aborted }) => aborted),
    pass(clockSeconds, cpuSeconds) {
      user += cpuSeconds * 1e6;
      vi.advanceTimersByTime(clockSeconds * 1000);
    },
    end: () => Promise.all([resolve(), ...works]),
  };
}

function deferred() {
  let resolve;
  const promise = new Promise((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

test('time spent waiting for the processor does not count', async () => {
  const work = started(1, 60);
  work.pass(3600, 59);
  expect(work.aborted()).toEqual([false]);
  work.pass(1, 2);
  expect(work.aborted()).toEqual([true]);
  await work.end();
});

test('pages that are drawn side by side share the time of the process', async () => {
  const work = started(2, 60);
  work.pass(60, 119);
  expect(work.aborted()).toEqual([false, false]);
  work.pass(1, 2);
  expect(work.aborted()).toEqual([true, true]);
  await work.end();
});
