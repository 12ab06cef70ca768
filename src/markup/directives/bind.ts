import { MARKUP_TARGET } from '../../kernel/dom/safety.js';
import { attributeWriter, CLASS_TARGET } from '../../kernel/dom/writers.js';
import { bindTargets } from '../../kernel/expression/bind-targets.js';
import {
  type ExpressionTarget,
  labelled,
  outputDirective,
} from '../../kernel/lifecycle/expressions/outputs.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { missingPart } from '../../kernel/queue/report.js';

/** `at-bind`: attributes and properties. */
export function install(): void {
  directive('bind', outputDirective(parse));
}

function parse(value: string): ExpressionTarget[] {
  const targets = labelled(value, 'disabled: busy', attributeWriter).map(complete);
  // A field's value must follow its `type` and `max`.
  const isValue = ({ target }: ExpressionTarget): boolean => target === 'value';
  return [...targets.filter((target) => !isValue(target)), ...targets.filter(isValue)];
}

function complete(plain: ExpressionTarget): ExpressionTarget {
  const { target } = plain;
  const isMarkup = MARKUP_TARGET.test(target);
  const added = bindTargets.get(isMarkup ? 'innerHTML' : target);
  if (added) return { ...plain, ...added };
  if (isMarkup) throw missingPart('bind-markup');
  if (target === 'style') throw missingPart('bind-style');
  if (CLASS_TARGET.test(target)) throw missingPart('computed-classes');
  if (target === 'value') return { ...plain, follow: refuseSelect };
  return plain;
}

function refuseSelect(element: Element): void {
  if (element.localName === 'select') throw missingPart('bind-fields');
}
