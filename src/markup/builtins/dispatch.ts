import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { fire } from '../../kernel/queue/fire.js';

/** `$dispatch(type, detail)`: fires an event that bubbles from the element. */
export function install(): void {
  builtin(
    '$dispatch',
    ({ element }) =>
      (type: string, detail?: unknown, init?: EventInit) =>
        fire(element, type, detail, init),
  );
}
