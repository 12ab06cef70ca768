import { styleWriter } from '../dom/writers.js';
import type { Directive } from './support/directive.js';
import { outputDirective, wholeOrLabelled } from './support/outputs.js';

/** `at-style="--size: px + 'px'"`: the styles that it names, and no others. */
export const style: Directive = /* @__PURE__ */ outputDirective('style', (value) =>
  wholeOrLabelled(value, "width: size + 'px'", styleWriter),
);
