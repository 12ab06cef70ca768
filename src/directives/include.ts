import { directive } from '../lifecycle/registry/directive.js';
import { expectSnapshots } from '../regions/region.js';
import { connectInclude, INCLUDE_OPTIONS, parseInclude } from '../templates/connect-include.js';
import { checkMode, type SwapOptions } from '../templates/swap.js';

/**
 * `at-include`: shows a part of another page.
 *
 * @example
 * <div at-include="path;part;mode"></div>
 */
export function install(): void {
  expectSnapshots();
  directive('include', {
    ...INCLUDE_OPTIONS,
    parse(value): SwapOptions {
      const options = parseInclude(value);
      checkMode(options.mode);
      return options;
    },
    connect: connectInclude,
  });
}
