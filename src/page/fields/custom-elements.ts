import { contentsOf, isSameList } from '../../kernel/dom/edited-early.js';
import { listen } from '../../kernel/dom/listen.js';
import { delayInFlight } from '../../kernel/signals/delay.js';
import { type Owner, runGuarded } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { reactive } from '../../kernel/signals/reactive.js';
import { isList, meansSame, textFor } from './casts.js';
import { CHECKBOX, RADIO, SELECT } from './choices.js';
import { type Field, type FieldKind, isCustom } from './field.js';
import { FILES } from './files.js';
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

/**
 * Gives an element a `value` until its tag is defined, if it ever is. A property of its own would
 * hide the one that its class brings, whereas this prototype is replaced by the class's.
 */
export function lendValue(element: Element): void {
  if ('value' in element) return;
  let value: unknown;
  const set = (next: unknown): void => {
    value = next;
  };
  const lender = Object.create(Object.getPrototypeOf(element), {
    value: { get: () => value, set },
  });
  Object.setPrototypeOf(element, lender);
}

/** How to read and write a custom element: by `checked` or by `value`. */
export function customKind(field: Field, state: unknown): FieldKind {
  const { checked, localName } = field;
  // A form-associated element gives its tag's name for a type, which tells nothing.
  const type = field.type === localName ? '' : field.type;
  if (type === 'file' && field.files) return FILES;
  if (/^select-/.test(type) && field.selectedOptions) return SELECT;
  if (typeof checked !== 'boolean') return VALUE;
  if (type) return type === 'radio' ? RADIO : type === 'checkbox' ? CHECKBOX : VALUE;
  if (/radio(?!-?group)/.test(localName)) return RADIO;
  return Reflect.has(field, 'value') && wantsValue(field, state) ? VALUE : CHECKBOX;
}

/** For an element that has both. A checkbox takes 0 and 1 too, and a list to put its value in. */
function wantsValue(field: Field, state: unknown): boolean {
  const value: unknown = field.value;
  if (typeof state === 'boolean') return false;
  if (typeof state === 'string') return true;
  if (isList(state) && isList(value)) return true;
  if (/check|switch|toggle/.test(`${field.localName} ${field.getAttribute('role')}`)) return false;
  if (isList(state)) return !value;
  return state === undefined || state === null
    ? typeof value === 'number' || isList(value)
    : value !== 'on';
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
