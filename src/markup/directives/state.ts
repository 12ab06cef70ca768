import { cached } from '../../kernel/expression/cached.js';
import { parse as parseExpression } from '../../kernel/expression/parse.js';
import { actionOf } from '../../kernel/lifecycle/expressions/evaluate.js';
import { provideAt } from '../../kernel/lifecycle/names/provide.js';
import { namesAt } from '../../kernel/lifecycle/names/scopes.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { keep } from '../../page/regions/saved-state.js';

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
      provideAt(binding, HAS_REGIONS ? keep(binding, evaluate) : evaluate(binding));
      names.failing = undefined;
    },
  });
}
