import { contentsOf, isSameList } from '../../kernel/dom/edited-early.js';
import { listen } from '../../kernel/dom/listen.js';
import { delayInFlight } from '../../kernel/signals/delay.js';
import { type Owner, runGuarded } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { reactive } from '../../kernel/signals/reactive.js';
import { meansSame, textFor } from './casts.js';
import { CHECKBOX, RADIO } from './choices.js';
import { type Field, type FieldKind, isCustom } from './field.js';
import { readText } from './text.js';

/** After these a control may have a new value, whatever it calls its own events. */
const VISITOR_EVENTS = ['input', 'change', 'click', 'keyup'];

/** A control's `value` may be of any type. */
const VALUE: FieldKind = {
  read(field, _state, reading) {
    const value: unknown = field.value;
    return typeof value === 'string' ? readText(field, value, reading) : value;
  },
  write(field, state, reading) {
    const control: { value: unknown } = field;
    const { value } = control;
    if (Array.isArray(state)) {
      // A copy, since a control would not notice a change in the array that it holds.
      if (!Array.isArray(value) || !isSameList(value, state)) control.value = reactive([...state]);
    } else if (!meansSame(VALUE.read(field, state, reading), state)) {
      const isData = Object(state) === state && !(state instanceof Date);
      control.value = typeof value === 'string' && !isData ? textFor(field, state) : state;
    }
  },
};

export { isCustom };

/**
 * Whether a custom element has yet to be defined. A property that was set now would hide the one
 * that its class brings.
 */
export function awaitsDefinition(element: Element): boolean {
  return isCustom(element) && !('value' in element) && !element.matches(':defined');
}

/** How to read and write a custom element: by `checked` if it has that, and else by `value`. */
export function customKind(field: Field, state: unknown): FieldKind {
  const { checked, localName } = field;
  // A form-associated element gives its tag's name for a type, which tells nothing.
  const type = field.type === localName ? '' : field.type;
  if (typeof checked !== 'boolean' || (type && type !== 'checkbox' && type !== 'radio')) {
    return VALUE;
  }
  if (type === 'radio' || localName.includes('radio')) return RADIO;
  return typeof state === 'string' && !type && 'value' in field ? VALUE : CHECKBOX;
}

/**
 * The events by which a field says that it has a new value: the browser's, and for a custom
 * element those that libraries of components make from it.
 */
export function eventNames(field: Element, type: 'input' | 'change'): string[] {
  if (!isCustom(field)) return [type];
  const [prefix] = field.localName.split('-');
  return [type, `${prefix}-${type}`, prefix + (type === 'input' ? 'Input' : 'Change')];
}

/**
 * Calls back when a custom element may have changed with no event that is known. The props of
 * Attune's own components are signals. Other controls are looked at after the visitor has acted.
 */
export function watchControl(field: Element, owner: Owner, callback: () => void): void {
  for (const type of VISITOR_EVENTS) {
    listen(owner, field, type, () => delayInFlight(0, callback, owner), true);
  }
  react(() => {
    contentsOf(field);
    runGuarded(owner, callback);
  }, owner);
}
