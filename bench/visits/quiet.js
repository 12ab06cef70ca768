import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';

const WINDOW_MS = 100;
const MOST_BUSY_MS = 20;
const MOST_WINDOWS = 30;

const busyTime = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);

/** Waits until the machine is idle, so that a visit does not pay for opening its browser window. */
export async function quiet() {
  for (let window = 0; window < MOST_WINDOWS; window++) {
    const before = busyTime();
    await setTimeout(WINDOW_MS);
    if (busyTime() - before <= MOST_BUSY_MS) return;
  }
}
