// What a form-associated component has in common with a built-in field.
import { writeAttribute } from '../../../kernel/dom/properties.js';
import { Prop } from '../props/prop.js';
import { CHECKED, type Instance, instanceOf } from './instance.js';

/** The members that a control's internals answer for. */
const INTERNALS_MEMBERS = [
  'form',
  'labels',
  'validity',
  'validationMessage',
  'willValidate',
  'checkValidity',
  'reportValidity',
] as const;

/** The properties that stand for an attribute which is there or not. */
const FLAGS = ['disabled', 'required', 'readOnly'];

/** The members of a field that stand for attributes. A form looks only at the attributes. */
export const FIELD_ATTRIBUTES: readonly string[] = ['name', 'type', ...FLAGS];

/** The message of a control's own validity, while a custom one covers it. */
const coveredMessages = /* @__PURE__ */ new WeakMap<ElementInternals, string>();

/** Gives the elements of a form control the members of a field. */
export function addFieldMembers(prototype: HTMLElement): void {
  const define = (name: string, member: PropertyDescriptor): void => {
    Object.defineProperty(prototype, name, { configurable: true, ...member });
  };
  for (const name of INTERNALS_MEMBERS) define(name, internalsMember(name));
  // A base class may have its own of these.
  for (const name of FIELD_ATTRIBUTES) {
    if (!(name in prototype)) define(name, attributeMember(name));
  }
  if (!('setCustomValidity' in prototype)) {
    define('setCustomValidity', { value: setCustomValidity, writable: true });
  }
}

/** Writes the attribute behind one of `FIELD_ATTRIBUTES`. */
export function writeFieldAttribute(element: Element, name: string, value: unknown): void {
  writeAttribute(element, name.toLowerCase(), FLAGS.includes(name) ? Boolean(value) : value);
}

function internalsMember(name: (typeof INTERNALS_MEMBERS)[number]): PropertyDescriptor {
  return {
    get(this: HTMLElement) {
      const { internals } = instanceOf(this);
      const member = internals[name];
      return typeof member === 'function' ? member.bind(internals) : member;
    },
  };
}

function attributeMember(name: string): PropertyDescriptor {
  return {
    get(this: HTMLElement) {
      if (FLAGS.includes(name)) return this.hasAttribute(name);
      return this.getAttribute(name) ?? (name === 'type' ? this.localName : '');
    },
    set(this: HTMLElement, value: unknown) {
      writeFieldAttribute(this, name, value);
    },
  };
}

/** Keeps the flags that the component has set itself. */
function setCustomValidity(this: HTMLElement, message: string): void {
  const { internals } = instanceOf(this);
  const { validity } = internals;
  if (!validity.customError) coveredMessages.set(internals, internals.validationMessage);
  const flags: Record<string, boolean> = {};
  for (const flag in validity) flags[flag] = validity[flag as keyof ValidityState];
  flags.customError = message !== '';
  // A browser refuses a flag with no message, which is all that a disabled control tells.
  internals.setValidity(flags, message || coveredMessages.get(internals) || 'Invalid');
}

/** What happens to a form control when the browser calls it. */
export const formCallbacks = {
  formResetCallback({ signals, hooks }: Instance): void {
    for (const prop of [signals.value, signals.checked]) {
      if (prop instanceof Prop) prop.reset();
    }
    hooks?.run('formReset');
  },
  formDisabledCallback(instance: Instance, isDisabled: boolean): void {
    instance.disabled.write(isDisabled);
  },
  formStateRestoreCallback(instance: Instance, state: unknown): void {
    const { checked } = instance.signals;
    if (typeof state !== 'string') return;
    if (checked instanceof Prop) checked.value = state === CHECKED;
    else instance.takeAttribute('value', state);
  },
};
