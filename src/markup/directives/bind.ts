import { writeNamed } from '../../kernel/dom/properties.js';
import { targetWriter, writerOf } from '../../kernel/dom/writers.js';
import {
  type ExpressionTarget,
  labelled,
  outputDirective,
} from '../../kernel/lifecycle/expressions/outputs.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { missingPart } from '../../kernel/queue/report.js';
import { followField, VISITORS_TARGET, writeUnlessEdited } from '../../page/fields/one-way.js';

/** `at-bind`: attributes and properties. */
export function install(): void {
  directive('bind', outputDirective(parse));
}

function parse(value: string): ExpressionTarget[] {
  const targets = labelled(value, 'disabled: busy', writeNamed).map(complete);
  // A field's value must follow its `type` and `max`.
  const isValue = ({ target }: ExpressionTarget): boolean => target === 'value';
  return [...targets.filter((target) => !isValue(target)), ...targets.filter(isValue)];
}

function complete(plain: ExpressionTarget): ExpressionTarget {
  const { target } = plain;
  if (VISITORS_TARGET.test(target)) {
    if (HAS_BOUND_FIELDS)
      return {
        ...plain,
        writer: writeUnlessEdited,
        follow: (element, output) => followField(element, target, output),
      };
    throw missingPart('bind-fields');
  }
  if (target === 'style') {
    if (HAS_STYLES) return { ...plain, writer: targetWriter, resetValue: null };
    throw missingPart('bind-style');
  }
  return { ...plain, writer: writerOf(target), resetValue: target === 'class' ? null : undefined };
}
