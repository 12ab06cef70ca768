import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { callFor, lifetimeFor } from '../../kernel/lifecycle/expressions/call.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { refuse } from '../../kernel/queue/report.js';
import { Owner, onEnd, running } from '../../kernel/signals/owner.js';

const timers = /* @__PURE__ */ new Map<unknown, Owner>();

/** `setTimeout` or `setInterval` for expressions: the timer ends with its element, or its effect. */
function timerFor(binding: Binding, repeats: boolean): CallableFunction {
  return (callback: unknown, ms?: number, ...args: unknown[]): number => {
    if (typeof callback !== 'function')
      refuse('A timer needs a function, such as () => open = false.');
    const tick = (): void => {
      if (!repeats) clearTimer(id);
      callFor(binding, () => callback(...args));
    };
    const id = Number(repeats ? setInterval(tick, ms) : setTimeout(tick, ms));
    // An interval would go on for ever if it outlived its element.
    const timer = repeats ? new Owner(running.owner ?? binding) : lifetimeFor(binding);
    if (timer.parent?.ended) timer.end();
    onEnd(() => {
      timers.delete(id);
      clearInterval(id);
    }, timer);
    if (!timer.ended) timers.set(id, timer);
    return id;
  };
}

/** `clearTimeout` and `clearInterval` for expressions. */
function clearTimer(id: unknown): void {
  timers.get(id)?.end();
}

/** `setTimeout`, `setInterval` and their `clear…`, for timers that end with their element. */
export function install(): void {
  builtin('setTimeout', (binding) => timerFor(binding, false));
  builtin('setInterval', (binding) => timerFor(binding, true));
  builtin('clearTimeout', () => clearTimer);
  builtin('clearInterval', () => clearTimer);
}
