// @vitest-environment node
import { setExpect, testSuite } from 'reactive-framework-test-suite';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Derived, Effect, Let, Q, untrack } from '../../../src/entries/index.js';
import { Owner, runIn } from '../../../src/kernel/signals/owner.js';

let depth = 0;

/** Attune batches by itself, and the suite expects each outermost call to have run its effects. */
function flushing(work) {
  depth++;
  try {
    return work();
  } finally {
    if (depth === 1) Q.flush();
    depth--;
  }
}

const attune = {
  signal(value) {
    const signal = new Let(value);
    return {
      read: () => flushing(() => signal.value),
      write: (next) => flushing(() => void (signal.value = next)),
    };
  },
  computed(derive) {
    const derived = new Derived(() => derive());
    return { read: () => flushing(() => derived.value) };
  },
  effect(callback) {
    const effect = flushing(() => new Effect(() => callback()));
    return () => flushing(() => effect.remove$());
  },
  run(work) {
    const owner = new Owner(undefined);
    try {
      runIn(owner, work);
    } finally {
      owner.end();
    }
  },
  batch: flushing,
  untracked: untrack,
};

setExpect(expect);
// Some cases throw in effects on purpose, and Attune reports that.
beforeEach(() => vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

const scored = testSuite.filter(({ type }) => type !== 'behavioral');

test('the suite has 163 scored cases', () => {
  expect(scored.flatMap(({ cases }) => Object.keys(cases))).toHaveLength(163);
});

describe.each(scored)('$section', ({ cases }) => {
  // A case that wants to skip throws, and so fails.
  for (const [name, check] of Object.entries(cases))
    test(name, () => attune.run(() => check(attune)));
});
