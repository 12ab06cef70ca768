import { findNear } from '../dom/near.js';
import { builtin } from '../lifecycle/expressions/builtin.js';

/** `$json(selector)`: the data in a `<script type="application/json">`. */
export function install(): void {
  builtin(
    '$json',
    ({ element }) =>
      (selector: string) =>
        JSON.parse(findNear(element, selector).textContent),
  );
}
