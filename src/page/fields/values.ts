import { missingPart } from '../../kernel/queue/report.js';
import { isCustom } from './custom-elements.js';
import { isNativeField } from './edited-early.js';
import { type Field, type FieldKind, modelPart } from './field-kind.js';
import { TEXT } from './text.js';

/** Whether an element is a field. A custom element may be one. */
export function isField(element: Element): boolean {
  return isNativeField(element) || isCustom(element) || isEditable(element);
}

/** Whether an element holds text as its content, which the visitor may edit. */
export function isEditable(element: Element): boolean {
  return element.hasAttribute('contenteditable') && !isNativeField(element);
}

/**
 * How a field that is no choice is read and written right now. Its `type` may be bound, and change.
 */
export function kindOf(field: Field): FieldKind {
  if (isEditable(field)) return modelPart('model-contenteditable');
  if (/^(select|checkbox|radio)/.test(field.type)) throw missingPart('model-choices');
  return field.type === 'file' ? modelPart('model-file') : TEXT;
}
