/** Far more turns than any of the libraries takes, and together only a few microseconds. */
const TURNS = 30;

const nextFrame = () => new Promise(requestAnimationFrame);

/**
 * Waits for a library's flush. All of them render in microtasks, but some announce it by a timer,
 * which would add its delay. One that is not done by now fails the check that follows the clock.
 */
export async function settle() {
  for (let turn = 0; turn < TURNS; turn++) await undefined;
}

/** Waits until the page is painted, so that no other sample pays for that. */
export async function rest() {
  await settle();
  await nextFrame();
  await new Promise((resolve) => setTimeout(resolve));
}

/**
 * Milliseconds from calling `act` until the library has flushed (`script`), and until the page is
 * laid out (`total`). `check` runs in the same turn as the clock stops.
 */
export async function time(act, check) {
  if (window.isProfiling) console.profile();
  const start = performance.now();
  await act();
  await settle();
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  const total = performance.now() - start;
  if (window.isProfiling) console.profileEnd();
  check();
  return { script, total };
}

/** Fails the sample unless the page shows what it should. */
export function expectSame(actual, expected, what) {
  if (actual !== expected) throw new Error(`${what} is ${actual}, but should be ${expected}`);
}
