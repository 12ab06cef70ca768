// @vitest-environment node
import { afterEach, expect, test, vi } from 'vitest';
import { Ping, pings } from '../../../src/kernel/queue/ping.js';

afterEach(() => {
  pings.debounce = 0;
  vi.useRealTimers();
});

test('with a debounce, a unique run waits until the calls have stopped', async () => {
  vi.useFakeTimers();
  pings.debounce = 100;
  const callback = vi.fn();
  const ping = new Ping(false, callback);
  for (let call = 0; call < 3; call++) {
    ping.unique();
    await vi.advanceTimersByTimeAsync(60);
  }
  expect(callback).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(40);
  expect(callback).toHaveBeenCalledOnce();
});
