import { cached } from '../expression/cached.js';
import { parse as parseExpression } from '../expression/parse.js';
import { actionOf } from '../lifecycle/expressions/evaluate.js';
import { keptState } from '../lifecycle/names/kept-state.js';
import { provideAt } from '../lifecycle/names/provide.js';
import { namesAt } from '../lifecycle/names/scopes.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { directive } from '../lifecycle/registry/directive.js';
import { refuse } from '../queue/report.js';

const parse = /* @__PURE__ */ cached((value) => {
  if (/^\s*[\w$]+\s*:/.test(value)) refuse('The braces are missing. Write { open: false }.');
  return actionOf(parseExpression(value.trim() || '{}'));
});

const evaluate = (binding: Binding): object => parse(binding.value)(binding) as object;

/** `at-state`: deep reactive names for this element and below. */
export function install(): void {
  directive('state', {
    order: 'state',
    parse,
    connect(binding) {
      const names = namesAt(binding.element, binding.isFresh);
      names.isWidget = true;
      names.failing = binding;
      provideAt(binding, keptState.keep(binding, evaluate));
      names.failing = undefined;
    },
  });
}
