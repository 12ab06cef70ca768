import { expectSnapshots } from '../../kernel/lifecycle/markers/copies.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { connectInclude, INCLUDE_OPTIONS } from '../../services/includes/connect-include.js';
import { checkOptions, parseInclude } from '../../services/includes/options.js';

/** `at-include`: shows a part of another page. */
export function install(): void {
  expectSnapshots();
  directive('include', {
    ...INCLUDE_OPTIONS,
    parse: (value) => checkOptions(parseInclude(value)),
    connect: connectInclude,
  });
}
