import { classToggleWriter } from '../../kernel/dom/writers.js';
import { bindTargets } from '../../kernel/expression/bind-targets.js';
import type { Expression } from '../../kernel/lifecycle/expressions/evaluate.js';
import {
  type ExpressionTarget,
  outputDirective,
  wholeOrLabelled,
} from '../../kernel/lifecycle/expressions/outputs.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { missingPart } from '../../kernel/queue/report.js';

/** `at-class`: the classes that it names, and no others. */
export function install(): void {
  directive('class', outputDirective(parse));
}

function parse(value: string): ExpressionTarget[] {
  const targets = wholeOrLabelled(value, 'active: open', classToggleWriter);
  if (targets[0].target) return joinOverlapping(targets);
  const byValue = bindTargets.get('class');
  if (!byValue) throw missingPart('computed-classes');
  return [{ ...targets[0], ...byValue }];
}

/** Where entries share a class, each class gets its own outlet: on while any of its entries holds. */
function joinOverlapping(outlets: ExpressionTarget[]): ExpressionTarget[] {
  const namesOf = ({ target }: ExpressionTarget): string[] => target.split(/\s+/);
  const names = outlets.flatMap(namesOf);
  if (new Set(names).size === names.length) return outlets;
  return Array.from(new Set(names), (target) => {
    const entries = outlets.filter((outlet) => namesOf(outlet).includes(target));
    const expression: Expression = (scope, binding) =>
      entries.some((entry) => entry.expression(scope, binding));
    return { ...entries[0], target, expression };
  });
}
