import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { callFor } from '../../kernel/lifecycle/expressions/call.js';
import { flush, inFlight } from '../../kernel/queue/jobs.js';
import { running } from '../../kernel/signals/owner.js';

/** `$nextTick(callback)`: calls back, and resolves, once the page shows the changes so far. */
export function install(): void {
  builtin('$nextTick', (binding) => (callback?: () => unknown) => {
    // A handler's own change may well remove its element.
    const isFromHandler = !running.owner;
    const updateAndCall = (): void => {
      flush();
      if (callback && (isFromHandler || !binding.ended)) callFor(binding, callback);
    };
    return inFlight(Promise.resolve().then(updateAndCall));
  });
}
