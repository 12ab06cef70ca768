import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { findNear } from '../../page/near.js';

/** `$json(selector)`: the data in a `<script type="application/json">`. */
export function install(): void {
  builtin(
    '$json',
    ({ element }) =>
      (selector: string) =>
        JSON.parse(findNear(element, selector).textContent),
  );
}
