import type { Owner } from '../../kernel/signals/owner.js';
import type { Accessor } from './accessor.js';
import { isCustom } from './custom-elements.js';
import { FieldBinding } from './field-binding.js';
import {
  type BoundField,
  type Field,
  type FieldOptions,
  modelPart,
  modelParts,
} from './field-kind.js';

/**
 * Keeps a field and a piece of state equal, both ways, until `owner` ends. It knows the kinds of
 * field whose parts are installed.
 */
export function connectField(
  owner: Owner,
  field: Element,
  state: Accessor,
  options: FieldOptions,
): BoundField {
  const NativeBinding = modelParts['model-choices']?.BindingClass ?? FieldBinding;
  const BindingClass = isCustom(field) ? modelPart('model-custom') : NativeBinding;
  const binding = new BindingClass(owner, field as Field, state, options);
  binding.start();
  return binding;
}
