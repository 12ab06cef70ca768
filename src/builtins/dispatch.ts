import { builtin } from '../lifecycle/expressions/builtin.js';
import { fire } from '../queue/fire.js';

/**
 * `$dispatch(type, detail)`: fires an event that bubbles from the element.
 *
 * @example
 * <button at-on="click: $dispatch('picked', 3)">Pick</button>
 */
export function install(): void {
  builtin(
    '$dispatch',
    ({ element }) =>
      (type: string, detail?: unknown, init?: EventInit) =>
        fire(element, type, detail, init),
  );
}
