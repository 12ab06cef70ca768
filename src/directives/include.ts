import { directive } from '../lifecycle/registry/directive.js';
import { expectSnapshots } from '../regions/region.js';
import { connectInclude, INCLUDE_OPTIONS } from '../templates/connect-include.js';
import { checkOptions, parseInclude } from '../templates/options.js';

/** `at-include`: shows a part of another page. */
export function install(): void {
  expectSnapshots();
  directive('include', {
    ...INCLUDE_OPTIONS,
    parse: (value) => checkOptions(parseInclude(value)),
    connect: connectInclude,
  });
}
