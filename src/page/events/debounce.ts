import { refuse } from '../../kernel/queue/report.js';
import { delay } from '../../kernel/signals/delay.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { eventParts, type Pace } from './parts.js';
import { parseWait } from './wait.js';

/** Adds the modifiers `debounce` and `throttle` to `at-on`. */
export function install(): void {
  eventParts.debounce = (words) => {
    const waits: { debounce?: number; throttle?: number } = {};
    for (const word of words) {
      const modifier = word.startsWith('debounce') ? 'debounce' : 'throttle';
      waits[modifier] =
        parseWait(word, modifier) ??
        refuse(`"${word}" is not a key or a modifier. Write milliseconds, as in ${modifier}-300.`);
    }
    return waits.debounce === undefined ? throttle(waits.throttle) : debounce(waits.debounce);
  };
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
