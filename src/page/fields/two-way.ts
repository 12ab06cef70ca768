import { missingPart } from '../../kernel/queue/report.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { ChoiceBinding } from './choice-binding.js';
import { CustomBinding } from './custom-binding.js';
import { type Accessor, type Field, type FieldOptions, isCustom } from './field.js';
import { FieldBinding } from './field-binding.js';

/** Keeps any kind of field and a piece of state equal, both ways, until `owner` ends. */
export function bindField(
  owner: Owner,
  field: Element,
  state: Accessor,
  options: FieldOptions = {},
): FieldBinding {
  const BindingClass = bindingClassFor(field);
  const binding = new BindingClass(owner, field as Field, state, options);
  binding.start();
  return binding;
}

function bindingClassFor(field: Element): typeof FieldBinding {
  if (!isCustom(field)) return HAS_CHOICES ? ChoiceBinding : FieldBinding;
  if (HAS_CUSTOM_FIELDS) return CustomBinding;
  throw missingPart('model-custom');
}
