import type { Directive } from '../lifecycle/registry/directive.js';
import { connectInclude, INCLUDE_OPTIONS, parseInclude } from '../templates/connect-include.js';
import { checkMode, type SwapOptions } from '../templates/swap.js';

/** `at-include="path;part;mode"`: shows a part of another page. */
export const include: Directive = {
  name: 'include',
  ...INCLUDE_OPTIONS,
  parse(value): SwapOptions {
    const options = parseInclude(value);
    checkMode(options.mode);
    return options;
  },
  connect: connectInclude,
};
