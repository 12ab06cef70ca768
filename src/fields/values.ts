import { CHECKBOX, RADIO, SELECT } from './choices.js';
import { customKind, isCustom } from './custom-elements.js';
import { isNativeField } from './edited-early.js';
import { type Field, type FieldKind, modelPart } from './field-kind.js';
import { TEXT } from './text.js';

/**
 * Whether an element is a field. A custom element may be one.
 *
 * @example
 * isField(document.createElement('select')); // true
 */
export function isField(element: Element): boolean {
  return isNativeField(element) || isCustom(element) || isEditable(element);
}

/**
 * Whether an element holds text as its content, which the visitor may edit.
 *
 * @example
 * isEditable(document.querySelector('[contenteditable]')); // true
 */
export function isEditable(element: Element): boolean {
  return element.hasAttribute('contenteditable') && !isNativeField(element);
}

/**
 * How a field's value is read and written right now. Its `type` may be bound, and change.
 *
 * @example
 * kindOf(field, state).write(field, state, reading);
 */
export function kindOf(field: Field, state: unknown): FieldKind {
  if (isEditable(field)) return modelPart('model-contenteditable');
  if (isCustom(field)) return customKind(field, state);
  if (field.localName === 'select') return SELECT;
  if (field.type === 'checkbox') return CHECKBOX;
  if (field.type === 'radio') return RADIO;
  return field.type === 'file' ? modelPart('model-file') : TEXT;
}
