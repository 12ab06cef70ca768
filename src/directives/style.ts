import { styleWriter } from '../dom/writers.js';
import { outputDirective, wholeOrLabelled } from '../lifecycle/expressions/outputs.js';
import type { Directive } from '../lifecycle/registry/directive.js';

/** `at-style="--size: px + 'px'"`: the styles that it names, and no others. */
export const style: Directive = /* @__PURE__ */ outputDirective('style', (value) =>
  wholeOrLabelled(value, "width: size + 'px'", styleWriter),
);
