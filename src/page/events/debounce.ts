import { refuse } from '../../kernel/queue/report.js';
import { delay } from '../../kernel/signals/delay.js';
import type { Owner } from '../../kernel/signals/owner.js';

const DEFAULT_WAIT_MS = 250;

/** Makes the function that decides, for one listener, when and whether it acts. */
export type Pace = (listener: Owner) => (act: () => void) => void;

/** Reads the modifiers `debounce-300` and `throttle-300`. */
export function parsePace(words: string[]): Pace {
  const waits: { debounce?: number; throttle?: number } = {};
  for (const word of words) {
    const modifier = word.startsWith('debounce') ? 'debounce' : 'throttle';
    waits[modifier] =
      parseWait(word, modifier) ??
      refuse(`"${word}" is not a key or a modifier. Write milliseconds, as in ${modifier}-300.`);
  }
  return waits.debounce === undefined ? throttle(waits.throttle) : debounce(waits.debounce);
}

/** The milliseconds of a word, if it is that modifier. */
export function parseWait(word: string, modifier: string): number | undefined {
  const [, name, ms] = /^(\w+)(?:-(\d+)(?:ms)?)?$/.exec(word) ?? [];
  return name === modifier ? Number(ms ?? DEFAULT_WAIT_MS) : undefined;
}

function debounce(ms: number): Pace {
  return (listener) => {
    let wait: Owner | undefined;
    return (act) => {
      wait?.end();
      wait = delay(ms, act, listener);
    };
  };
}

function throttle(ms = 0): Pace {
  return () => {
    let opensAt = 0;
    return (act) => {
      const now = performance.now();
      if (now < opensAt) return;
      opensAt = now + ms;
      act();
    };
  };
}
