import { MARKUP_TARGET } from '../dom/safety.js';
import { attributeWriter, CLASS_TARGET } from '../dom/writers.js';
import {
  type ExpressionTarget,
  labelled,
  outputDirective,
} from '../lifecycle/expressions/outputs.js';
import { directive } from '../lifecycle/registry/directive.js';
import { missingPart } from '../queue/missing-part.js';
import { bindTargets } from '../syntax/bind-targets.js';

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
