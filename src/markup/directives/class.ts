import { classToggleWriter, classWriter } from '../../kernel/dom/writers.js';
import type { Expression } from '../../kernel/lifecycle/expressions/evaluate.js';
import {
  type ExpressionTarget,
  outputDirective,
  wholeOrLabelled,
} from '../../kernel/lifecycle/expressions/outputs.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';

/** `at-class`: the classes that it names, and no others. */
export function install(): void {
  directive('class', outputDirective(parse));
}

function parse(value: string): ExpressionTarget[] {
  const targets = wholeOrLabelled(value, 'active: open', classToggleWriter);
  return targets[0].target ? joinOverlapping(targets) : [{ ...targets[0], writer: classWriter }];
}

/** Where entries share a class, each class gets its own target: on while any of its entries holds. */
function joinOverlapping(pairs: ExpressionTarget[]): ExpressionTarget[] {
  const namesOf = ({ target }: ExpressionTarget): string[] => target.split(/\s+/);
  const names = pairs.flatMap(namesOf);
  if (new Set(names).size === names.length) return pairs;
  return Array.from(new Set(names), (target) => {
    const entries = pairs.filter((pair) => namesOf(pair).includes(target));
    const expression: Expression = (scope, binding) =>
      entries.some((entry) => entry.expression(scope, binding));
    return { ...entries[0], target, expression };
  });
}
