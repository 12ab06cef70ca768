import { cached } from '../expression/cached.js';
import { STATE } from '../lifecycle/behaviours.js';
import type { Binding } from '../lifecycle/binding.js';
import { keep } from '../lifecycle/keepsakes.js';
import { provideAt } from '../lifecycle/provide.js';
import { namesAt } from '../lifecycle/scopes.js';
import { refuse } from '../queue/report.js';
import type { Directive } from './support/directive.js';
import { compileAction } from './support/evaluate.js';

const parse = /* @__PURE__ */ cached((value) => {
  if (/^\s*[\w$]+\s*:/.test(value)) refuse('The braces are missing. Write { open: false }.');
  return compileAction(value.trim() || '{}');
});

const evaluate = (binding: Binding): object => parse(binding.value)(binding) as object;

/** `at-state="{ open: false }"`: deep reactive names for this element and below. */
export const state: Directive = {
  name: 'state',
  order: STATE,
  parse,
  connect(binding) {
    const names = namesAt(binding.element, binding.isFresh);
    names.failing = binding;
    provideAt(binding, keep(binding, evaluate));
    names.failing = undefined;
  },
};
