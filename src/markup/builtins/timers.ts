import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { callFor } from '../../kernel/lifecycle/expressions/call.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { refuse } from '../../kernel/queue/report.js';
import { type Owner, onEnd, running } from '../../kernel/signals/owner.js';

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
    const timer = onEnd(() => {
      timers.delete(id);
      clearInterval(id);
    }, running.owner ?? binding);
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
