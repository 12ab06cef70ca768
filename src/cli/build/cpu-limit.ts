const MILLISECONDS_BETWEEN_LOOKS = 250;

/** How many pieces of work are being timed. */
let running = 0;

/**
 * Runs some work with a signal that aborts once it has had so much of the processor. Time spent
 * waiting for one does not count, so a busy machine changes nothing. Node tells the time only for
 * the whole process, so pieces of work that run side by side are charged equal shares.
 */
export async function withCpuLimit<T>(
  seconds: number,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const limit = new AbortController();
  let used = 0;
  let last = secondsOfCpu();
  const timer = setInterval(() => {
    const now = secondsOfCpu();
    used += (now - last) / running;
    last = now;
    if (used > seconds) limit.abort();
  }, MILLISECONDS_BETWEEN_LOOKS);
  running++;
  try {
    return await work(limit.signal);
  } finally {
    running--;
    clearInterval(timer);
  }
}

/** The processor time that this process has had, in all its threads. */
export function secondsOfCpu(): number {
  return process.cpuUsage().user / 1e6;
}
