import { STATE } from '../lifecycle/behaviours.js';
import { keep } from '../lifecycle/keepsakes.js';
import { provideAt } from '../lifecycle/provide.js';
import { namesAt } from '../lifecycle/scopes.js';
import type { Directive } from './support/directive.js';
import { compileAction } from './support/evaluate.js';

const parse = (value: string): ReturnType<typeof compileAction> =>
  compileAction(value.trim() || '{}');

/** `at-state="{ open: false }"`: deep reactive names for this element and below. */
export const state: Directive = {
  name: 'state',
  order: STATE,
  parse,
  connect(binding) {
    const names = namesAt(binding.element, binding.isFresh);
    names.failing = binding;
    provideAt(
      binding,
      keep(binding, () => parse(binding.value)(binding) as object),
    );
    names.failing = undefined;
  },
};
