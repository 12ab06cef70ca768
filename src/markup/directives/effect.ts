import { compileAction } from '../../kernel/lifecycle/expressions/evaluate.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { isPromise } from '../../kernel/queue/jobs.js';
import { Effect } from '../../kernel/signals/effect.js';

/** `at-effect`: runs now, and whenever what it read changes. */
export function install(): void {
  directive('effect', {
    order: 'events',
    parse: compileAction,
    connect(binding) {
      const action = compileAction(binding.value);
      new Effect(() => {
        // A function that an expression happens to give, as by assigning one, is no cleanup.
        const result = action(binding);
        return isPromise(result) && result.then(() => {});
      });
    },
  });
}
