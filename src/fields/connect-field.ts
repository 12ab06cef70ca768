import { listen } from '../dom/listen.js';
import { isKeyPress } from '../events/keys.js';
import type { Owner } from '../signals/owner.js';
import type { Accessor } from './accessor.js';
import { awaitsDefinition, eventNames, isCustom, watchControl } from './custom-elements.js';
import { FieldBinding, type FieldOptions } from './field-binding.js';
import type { Field } from './field-kind.js';

/**
 * Keeps a field and a piece of state equal, both ways, until `owner` ends. It knows the kinds of
 * field whose parts are installed.
 *
 * @example
 * connectField(binding, input, state, { trim: true });
 */
export function connectField(
  owner: Owner,
  field: Element,
  state: Accessor,
  options: FieldOptions,
): void {
  const binding = new FieldBinding(owner, field as Field, state, options);
  // Capturing writes the state before any other listener runs. But a custom element must see the
  // event first, as it has no new value until then.
  const capture = !isCustom(field);
  for (const type of eventNames(field, 'input')) {
    listen(owner, field, type, () => binding.input(), capture);
  }
  for (const type of eventNames(field, 'change')) {
    listen(owner, field, type, () => binding.change(), capture);
  }
  listen(owner, field, 'blur', () => binding.finish(), true);
  if (options.lazy || options.debounce) {
    const isEnter = (event: KeyboardEvent): boolean => event.key === 'Enter' && isKeyPress(event);
    listen<KeyboardEvent>(owner, field, 'keydown', (key) => isEnter(key) && binding.finish(), true);
  }
  if (isCustom(field)) followControl(field, binding);
}

function followControl(field: Element, binding: FieldBinding): void {
  const watch = (): void =>
    watchControl(field, binding.owner, () => binding.hasChanged && binding.input());
  if (!awaitsDefinition(field)) {
    watch();
    return;
  }
  customElements.whenDefined(field.localName).then(() => {
    binding.showAgain();
    watch();
  });
}
